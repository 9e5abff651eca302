package org.recoveryworkbench.engine.internal.recovery.check;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.ota.internal.signing.Verdict;
import org.recoveryworkbench.ota.internal.signing.WholeFileVerifier;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Checks a package against the keys that the device trusts. */
public final class SignatureCheck {
  private SignatureCheck() {}

  /** Returns why the package is refused; empty if it verifies, or the run skips the check. */
  public static Optional<Verdict.Refused> run(Session session, ByteSource zip) throws IOException {
    if (!session.machine().settings().verifiesSignatures()) {
      session
          .events()
          .assume(
              "The signature was not checked. Stock recovery installs only a package that one of its keys has signed.");
      return Optional.empty();
    }
    WholeFileVerifier verifier =
        new WholeFileVerifier(
            session.release(),
            session.machine().device().trustedKeys(),
            line -> {
              if (line.startsWith("E:")) {
                session.display().print(line);
              } else {
                session.log().add(line);
              }
            });
    Verdict verdict =
        verifier.verify(
            zip,
            (done, total) -> {
              session.machine().gate().checkRunning();
              session.display().setProgress((double) done / Math.max(1, total));
            });
    return verdict instanceof Verdict.Refused refused ? Optional.of(refused) : Optional.empty();
  }
}
