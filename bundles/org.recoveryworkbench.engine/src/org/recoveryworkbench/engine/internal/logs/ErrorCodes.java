package org.recoveryworkbench.engine.internal.logs;

import java.util.Optional;

/**
 * The numbers that recovery records in last_install and scripts put before their messages. They are
 * those of otautil/error_code.h and releasetools/common.py, Android 11.
 */
public final class ErrorCodes {
  private static final int SYSTEM_CODES = 1000;
  private static final int VENDOR_CODES = 2000;

  private ErrorCodes() {}

  /** Explains the number after {@code error}, {@code cause} or {@code uncrypt_error}. */
  public static Optional<String> explain(String key, int number) {
    String meaning =
        switch (key) {
          case "error" -> error(number);
          case "cause" -> cause(number);
          case "uncrypt_error" -> uncryptError(number);
          default -> "";
        };
    return meaning.isEmpty() ? Optional.empty() : Optional.of(meaning);
  }

  private static String error(int number) {
    return switch (number) {
      case 20 -> "The battery was too low to start the install.";
      case 21 -> "The package's signature did not verify against the keys that recovery trusts.";
      case 22 -> "The package could not be opened as a zip.";
      case 23 -> "The last boot ended in a kernel panic, so the install was skipped.";
      case 24 -> "The package's compatibility.zip does not fit this device.";
      case 25 -> "The script aborted without a code of its own.";
      case 26 -> "The package, or its block map, could not be read.";
      case 27 -> "Recovery could not start the updater.";
      case 28 ->
          "The package has no usable update-binary, or its metadata does not fit this device.";
      case 3000 -> "An OEM property is not what the package expects.";
      case 3001 -> "The device runs another build than the one that this incremental starts from.";
      case 3002 -> "The device's thumbprint is not what the package expects.";
      case 3003 -> "The package is older than the installed build.";
      case 3004 -> "The package is for another device.";
      case 3005 -> "A file or partition to be patched is not the one that the patch was made from.";
      case 3006 -> "/cache has too little room for the backup that patching needs.";
      case 3007 -> "tune2fs failed on a partition.";
      case 3008 -> "A patch could not be applied.";
      default ->
          number < VENDOR_CODES
              ? partitionError("system", number - SYSTEM_CODES)
              : partitionError("vendor", number - VENDOR_CODES);
    };
  }

  private static String partitionError(String partition, int kind) {
    String meaning =
        switch (kind) {
          case 0 -> "The %s partition is not what this incremental starts from.";
          case 1 -> "Writing the %s partition failed; it may be left half written.";
          case 2 -> "After the update, the %s partition does not have the expected hash.";
          case 3 -> "After the update, blocks of the %s partition that should be zero are not.";
          case 4 ->
              "The %s partition is not what this incremental starts from, and could not be repaired.";
          default -> "";
        };
    return meaning.formatted(partition);
  }

  private static String cause(int number) {
    return switch (number) {
      case 100 -> "A function was given wrong arguments.";
      case 101 -> "A stash could not be made on /cache.";
      case 102 -> "A file or block device could not be opened.";
      case 103 -> "Seeking in a file or block device failed.";
      case 104 -> "Reading failed.";
      case 105 -> "Writing failed.";
      case 106 -> "Flushing to storage failed.";
      case 107 -> "Error correction failed.";
      case 108 -> "file_getprop could not read its file.";
      case 109 -> "A file could not be renamed.";
      case 110 -> "A symbolic link could not be made.";
      case 111 -> "Owners, modes or labels could not be set.";
      case 112 -> "tune2fs failed.";
      case 113 -> "The reboot that the script asked for failed.";
      case 114 -> "An entry could not be extracted from the package.";
      case 115 -> "A patch could not be applied.";
      case 116 -> "The hash tree could not be computed.";
      case 117 -> "The storage reported an I/O error.";
      case 200 -> "A vendor function failed.";
      default -> "";
    };
  }

  private static String uncryptError(int number) {
    String step =
        switch (number) {
          case 50 -> "started and did not finish";
          case 100 -> "ran out of time";
          case 101 -> "could not remove a file";
          case 102 -> "could not open a file";
          case 103, 104, 105, 106 -> "could not use its socket";
          case 107 -> "could not read the fstab";
          case 108 -> "could not examine the package";
          case 109 -> "could not open the block device";
          case 110 -> "could not look up the package's blocks";
          case 111 -> "could not read the package";
          case 112, 113, 114, 115 -> "could not store its output";
          case 116 -> "found no package";
          case 117 -> "could not resolve the package's path";
          case 118 -> "found no block device for the package";
          default -> "";
        };
    return step.isEmpty()
        ? ""
        : "uncrypt, which maps a package on /data for recovery, " + step + ".";
  }
}
