package org.recoveryworkbench.engine.internal.logs;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The messages of stock recovery, the updater and TWRP that say something about a failure. */
final class Messages {
  /** What a message tells about the job that it belongs to. */
  enum Role {
    /** A job begins, so earlier messages are not about it. */
    START,
    /** It names why the job fails. */
    CAUSE,
    /** It says that the job failed, but not why. */
    FAILURE,
    /** It says that the job went well. */
    SUCCESS
  }

  /** A known message; the explanation may be empty. */
  record Message(Pattern pattern, Role role, String explanation) {}

  private static final List<Message> KNOWN =
      List.of(
          message(
              Role.START,
              "Starting (recovery|TWRP)|Finding update package|Installing zip file|-- (Install|Wiping) ",
              ""),
          message(
              Role.CAUSE,
              "script aborted",
              "The script called abort, an assert was false, or a function failed."),
          message(
              Role.CAUSE,
              "line \\d+ col \\d+: ",
              "The updater could not parse the script, so none of it ran."),
          message(
              Role.CAUSE,
              "footer is wrong|signature start: \\d+ is|signature is too short",
              "The zip has no whole-file signature: it is unsigned, or only its entries are signed."),
          message(
              Role.CAUSE,
              "failed to verify whole-file signature",
              "The package was signed with a key that recovery does not trust, or altered after signing."),
          message(
              Role.CAUSE,
              "Failed to load keys",
              "Recovery could not read the keys that it trusts."),
          message(
              Role.CAUSE,
              "failed to map file",
              "The package is not at that path, or its volume could not be mounted."),
          message(
              Role.CAUSE,
              "Can't open \\S+\\.zip|Zip file is corrupt|Invalid zip file format",
              "The package is missing, damaged or not a zip."),
          message(
              Role.CAUSE,
              "(Failed to|Could not) find .*update.binary",
              "The zip has no META-INF/com/google/android/update-binary. It may have one folder too many at its top."),
          message(
              Role.CAUSE,
              "failed to set up expected mounts",
              "/cache could not be mounted, or another volume could not be unmounted."),
          message(
              Role.CAUSE,
              "battery capacity is not enough",
              "Recovery needs 20% of battery, or 15% on a charger."),
          message(
              Role.CAUSE,
              "bootreason is in the b",
              "Recovery skips an install after a kernel panic."),
          message(
              Role.CAUSE,
              "Package is for (product|serial)",
              "The package's metadata names another device."),
          message(
              Role.CAUSE,
              "Package is for source build",
              "This incremental starts from another build than the installed one."),
          message(
              Role.CAUSE,
              "Update package is older than",
              "The package is a downgrade, and its metadata does not allow one."),
          message(
              Role.CAUSE,
              "Package is not A/B|Unexpected ota package type",
              "An A/B device takes only A/B packages, and other devices take none."),
          message(
              Role.CAUSE,
              "Error applying update: \\d+",
              "update_engine refused the payload or could not apply it."),
          message(
              Role.CAUSE,
              "Timed out waiting for package",
              "adb sent no package within five minutes."),
          message(
              Role.FAILURE,
              "\\(status 6\\)|ended with ERROR: 6\\b",
              "Status 6: the script has a syntax error, or calls a function that this updater lacks."),
          message(
              Role.FAILURE,
              "\\(status 7\\)|ended with ERROR: 7\\b",
              "Status 7: the script aborted. Its message stands above."),
          message(
              Role.FAILURE,
              "\\(status 255\\)|ended with ERROR: 255",
              "Status 255: update-binary could not be started. It may be built for another processor."),
          message(Role.FAILURE, "killed by signal|ended with signal", "The updater crashed."),
          message(
              Role.FAILURE,
              "signature verification failed",
              "Recovery refused the package's signature."),
          message(
              Role.FAILURE,
              "\\(status [1-9]\\d*\\)|ended with ERROR|Installation aborted|Error installing zip|(Data|Cache) wipe failed|Factory reset failed",
              ""),
          message(
              Role.SUCCESS,
              "script succeeded|^script result was|(Data|Cache) wipe complete|Install from .* complete\\.|Updater process ended with RC=0|IMAGE FLASH COMPLETED",
              ""));

  private Messages() {}

  static Optional<Message> find(String text) {
    return KNOWN.stream().filter(message -> message.pattern().matcher(text).find()).findFirst();
  }

  private static Message message(Role role, String pattern, String explanation) {
    return new Message(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), role, explanation);
  }
}
