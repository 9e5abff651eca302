package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.signing.KeyFiles;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;
import org.recoveryworkbench.ota.internal.signing.Verdict;
import org.recoveryworkbench.ota.internal.signing.WholeFileVerifier;
import org.recoveryworkbench.storage.internal.block.HostFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a package's whole-file signature as recovery does. */
@Command(name = "verify", description = "Check a package's whole-file signature.")
public final class VerifyCommand extends Subcommand {
  private static final long WORTH_A_WARM_UP_BYTES = 32 * Sizes.MIB;

  @Parameters(paramLabel = "PACKAGE", description = "The zip.")
  Path file = UNSET;

  @Option(
      names = "--trust",
      required = true,
      paramLabel = "KEYFILE",
      description = "An X.509 certificate, an otacerts.zip or a /res/keys file. May be repeated.")
  List<Path> keyFiles = new ArrayList<>();

  @Option(
      names = "--release",
      paramLabel = "R",
      description = "Verify as this release's recovery does (default: the latest).")
  Release release = Release.latest();

  @Option(
      names = {"-v", "--verbose"},
      description = "Show what recovery would log.")
  boolean verbose;

  @Override
  protected boolean takesPlainCall(List<String> arguments) {
    if (arguments.size() != 3
        || !isOperand(arguments.get(0))
        || !arguments.get(1).equals("--trust")
        || !isOperand(arguments.get(2))) {
      return false;
    }
    file = Path.of(arguments.get(0));
    keyFiles = List.of(Path.of(arguments.get(2)));
    return true;
  }

  @Override
  public Exit run(Terminal terminal) throws IOException {
    if (file.toFile().length() > WORTH_A_WARM_UP_BYTES) {
      Digest.SHA_256.warmUp();
    }
    List<TrustedKey> keys = new ArrayList<>();
    for (Path keyFile : keyFiles) {
      keys.addAll(KeyFiles.read(keyFile));
    }
    List<String> log = new ArrayList<>();
    Verdict verdict;
    try (HostFile zip = HostFile.openForReading(file)) {
      verdict = new WholeFileVerifier(release, keys, log::add).verify(zip, Progress.NONE);
    }
    if (verbose) {
      log.forEach(terminal::tell);
    }
    boolean verified = verdict instanceof Verdict.Verified;
    terminal.print((verified ? "Verified. " : "Refused. ") + verdict.message());
    return verified ? Exit.SUCCESS : Exit.FAILED;
  }
}
