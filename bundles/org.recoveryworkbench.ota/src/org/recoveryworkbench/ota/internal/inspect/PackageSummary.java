package org.recoveryworkbench.ota.internal.inspect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;

/**
 * What a package is, for {@code rwb inspect} and the package editor.
 *
 * @param entries none for a bare payload.bin
 * @param details further facts by label, such as the payload's minor version
 * @param problems the parts that could not be read, or that a phone or the workbench cannot use
 */
public record PackageSummary(
    Kind kind,
    long size,
    Signing signing,
    Map<String, String> metadata,
    Map<String, String> details,
    List<Partition> partitions,
    List<PackageEntry> entries,
    List<String> problems) {

  /** How a package installs. */
  public enum Kind {
    FULL_AB("full A/B update"),
    INCREMENTAL_AB("incremental A/B update"),
    FULL_BLOCK("full block update"),
    INCREMENTAL_BLOCK("incremental block update"),
    EDIFY("edify package (files or firmware)"),
    SHELL_SCRIPT("package whose update-binary is a shell script"),
    CUSTOM_BINARY("package with an update-binary of its own"),
    WIPE("wipe package"),
    NOT_A_PACKAGE("zip that recovery cannot install");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  /**
   * The whole-file signature, checked against the certificate that it carries. Whether that key is
   * trusted is up to a device.
   */
  public record Signing(Optional<TrustedKey> signer, boolean intact, String description) {}

  /**
   * A partition that the package writes.
   *
   * @param size of the image; for a transfer list, up to the last block that it touches
   */
  public record Partition(
      String name, long size, boolean incremental, List<OperationCount> operations) {}

  /** How many operations of one type there are, and how many bytes they cover. */
  public record OperationCount(String type, long count, long bytes) {}
}
