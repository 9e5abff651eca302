package org.recoveryworkbench.edify.internal.validation;

import java.util.Locale;

/** The checks of scripts and packages. A code, once published, never changes its meaning. */
public enum Check {
  SYNTAX("The script does not parse"),
  TOO_LARGE("The script is too large or too deeply nested"),
  SHELL_SCRIPT("A shell script drives the package"),
  IGNORED_TEXT("A phone ignores the rest of the script"),
  UNKNOWN_FUNCTION("No updater that we know has the function"),
  UNAVAILABLE_FUNCTION("This updater lacks the function"),
  ARGUMENT_COUNT("Too few or too many arguments"),
  ARGUMENT_TYPE("A string where a blob is needed, or the reverse"),
  ARGUMENT_ORDER("Two arguments in each other's place"),
  EMPTY_ARGUMENT("An argument that may not be empty"),
  BAD_NUMBER("A malformed number"),
  BAD_MODE("A malformed mode, or one that is not octal"),
  BAD_HASH("A malformed SHA-1 or partition name"),
  BAD_RANGE_SET("A malformed range set"),
  METADATA_KEY("An attribute that set_metadata does not know"),
  ALWAYS_TRUE("An exit status used as a truth value"),
  NO_EFFECT("A statement that does nothing"),
  MISSING_ENTRY("The package lacks the entry"),
  TRANSFER_LIST("A transfer list that cannot run, or does not fit its data"),
  NO_UPDATE_BINARY("The package has no update-binary"),
  NO_UPDATER_SCRIPT("The package has no updater-script"),
  NESTED_PACKAGE("The package has one folder too many at the top"),
  DAMAGED_PACKAGE("A damaged zip, entry or payload"),
  SIGNATURE("Stock recovery would refuse the signature"),
  UNKNOWN_DEVICE("The device has no such partition"),
  FSTAB_MISMATCH("A file system type that disagrees with the fstab"),
  IMAGE_TOO_LARGE("More data than the partition holds"),
  DEVICE_ASSERT("The script or the package refuses this device"),
  UNSET_PROPERTY("A property that is compared as a number is none"),
  OP_LIST("An operation list that does not suit the super partition"),
  SYSTEM_AS_ROOT("The folder lies one level down in this image"),
  MISSING_PATH("Permissions for a path that is not there"),
  NOT_MOUNTED("The volume is not mounted here"),
  ALREADY_MOUNTED("The volume is mounted already"),
  WRITE_WHILE_MOUNTED("A format or raw write of a mounted volume"),
  UNREACHABLE("Code after abort"),
  PROGRESS("Progress adds up to more than 1"),
  SETTINGS("The project's settings, device or package cannot be read");

  private final String title;

  Check(String title) {
    this.title = title;
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }
}
