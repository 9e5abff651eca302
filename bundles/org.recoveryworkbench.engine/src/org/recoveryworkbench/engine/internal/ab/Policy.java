package org.recoveryworkbench.engine.internal.ab;

import java.io.IOException;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.ota.internal.payload.Manifest;
import org.recoveryworkbench.ota.internal.payload.PayloadException;
import org.recoveryworkbench.ota.internal.payload.Strictness;
import org.recoveryworkbench.ota.internal.payload.UpdateError;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;

/** What a device's build lets pass: its keys, its date, and the leniency of a developer build. */
final class Policy implements Strictness {
  private static final Releases CHECKS_TIMESTAMP = Releases.since(Release.V8_1);
  private static final Releases RSA_ONLY = Releases.upTo(Release.V10);
  private static final List<String> TRUE = List.of("1", "y", "yes", "on", "true");
  private static final List<String> FALSE = List.of("0", "n", "no", "off", "false");

  private final Kernel kernel;
  private final Release release;

  Policy(Kernel kernel) {
    this.kernel = kernel;
    release = kernel.machine().release();
  }

  /** Returns the keys that may sign a payload; none if the run checks no signatures. */
  List<TrustedKey> keys() throws IOException {
    if (!kernel.machine().settings().verifiesSignatures()) {
      kernel
          .events()
          .assume(
              "The payload's two signatures were not checked. Stock update_engine applies only a payload that its key has signed.");
      return List.of();
    }
    List<TrustedKey> keys = kernel.machine().device().trustedKeys();
    if (RSA_ONLY.contains(release)
        && keys.stream().noneMatch(key -> key.key() instanceof RSAPublicKey)) {
      kernel
          .events()
          .assume(
              "The payload is checked with the device's EC key. The update_engine of Android %s knows only RSA, so a phone needs a payload key of its own."
                  .formatted(release));
    }
    return keys;
  }

  /** Refuses a payload that is older than the running build. Its date is signed with it. */
  void checkTimestamp(Manifest manifest) throws PayloadException {
    String built = kernel.property("ro.build.date.utc");
    if (!CHECKS_TIMESTAMP.contains(release)
        || !built.matches("\\d{1,18}")
        || manifest.maxTimestamp() >= Long.parseLong(built)) {
      return;
    }
    if (!isTrue("ro.ota.allow_downgrade") || !isTrue("ro.debuggable")) {
      throw UpdateError.PAYLOAD_TIMESTAMP_ERROR.because(
          "The payload is a downgrade: it is for builds up to the timestamp %d, and the running build (ro.build.date.utc) is of %s.",
          manifest.maxTimestamp(), built);
    }
    kernel
        .events()
        .warn(
            "The payload is a downgrade, which only ro.ota.allow_downgrade on a debuggable build lets pass.");
  }

  @Override
  public void failed(PayloadException failure) throws PayloadException {
    if (!FALSE.contains(kernel.property("ro.secure"))) {
      throw failure;
    }
    kernel
        .events()
        .warn(
            "ro.secure is off, so update_engine only logs the failure %s. A user build refuses the payload."
                .formatted(failure.error()));
  }

  private boolean isTrue(String property) {
    return TRUE.contains(kernel.property(property));
  }
}
