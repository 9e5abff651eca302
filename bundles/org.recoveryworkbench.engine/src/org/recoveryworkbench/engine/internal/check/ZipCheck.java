package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.edify.internal.validation.CheckedCall;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.signing.KeyFiles;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;
import org.recoveryworkbench.ota.internal.signing.Verdict;
import org.recoveryworkbench.ota.internal.signing.WholeFileVerifier;

/** Checks what only a packed package has: checksums and the signature. */
final class ZipCheck {
  private static final int MOST_DAMAGED_ENTRIES = 20;

  private ZipCheck() {}

  static List<Finding> check(ZipPackage zip, Optional<Device> device) throws IOException {
    List<Finding> findings = new ArrayList<>();
    zip.duplicateNames().stream()
        .findFirst()
        .map(
            name ->
                "The zip holds %s twice, so recovery refuses to open it."
                    .formatted(CheckedCall.show(name)))
        .ifPresent(message -> findings.add(Findings.error(Check.DAMAGED_PACKAGE, message)));
    for (PackageEntry entry : zip.entries()) {
      try (InputStream content = zip.open(entry)) {
        content.transferTo(OutputStream.nullOutputStream());
      } catch (InputException damaged) {
        findings.add(Findings.error(Check.DAMAGED_PACKAGE, Findings.sentence(damaged)));
        if (findings.size() == MOST_DAMAGED_ENTRIES) {
          break;
        }
      }
    }
    refusal(zip, device)
        .ifPresent(
            message ->
                findings.add(
                    Findings.of(
                        Check.SIGNATURE,
                        Severity.WARNING,
                        message + " Stock recovery refuses it; a custom one may carry on.")));
    return findings;
  }

  /** Without a device's keys, the package is held to the certificate that it carries. */
  private static Optional<String> refusal(ZipPackage zip, Optional<Device> device)
      throws IOException {
    List<TrustedKey> keys = device.isEmpty() ? List.of() : trustedBy(device.get());
    Verdict verdict =
        keys.isEmpty()
            ? WholeFileVerifier.verifyWithOwnCertificate(zip.source(), Progress.NONE)
            : new WholeFileVerifier(device.orElseThrow().release(), keys, line -> {})
                .verify(zip.source(), Progress.NONE);
    return verdict instanceof Verdict.Refused refused
        ? Optional.of(refused.message())
        : Optional.empty();
  }

  private static List<TrustedKey> trustedBy(Device device) throws IOException {
    List<TrustedKey> keys = new ArrayList<>();
    for (Path file : device.keyFiles()) {
      keys.addAll(KeyFiles.read(file));
    }
    return keys;
  }
}
