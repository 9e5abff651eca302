package org.recoveryworkbench.fstab.internal.checks;

import java.util.Locale;

/** The checks of an fstab. Users switch them off by code, so a code never changes. */
public enum FstabCode {
  SYNTAX("A row has too few fields"),
  TOO_LARGE("The file is past the size limit"),
  ENCODING("The file is not plain UTF-8"),
  LINE_ENDS("Lines do not end with LF alone"),
  ODD_CHARACTER("An invisible or typographic character"),
  UNCLOSED_QUOTE("A quote is never closed"),
  WRONG_FORMAT("A format that the release does not read"),
  FIELD_ORDER("Fields in the order of neither format"),
  LONG_LINE("A line too long for the release"),
  TRAILING_COMMENT("A comment at the end of a row"),
  SURPLUS_FIELD("A field that nothing reads"),
  UNKNOWN_TYPE("An unknown type"),
  TYPE_RELEASE("A type that the release lacks"),
  UNKNOWN_FLAG("An unknown flag"),
  FLAG_SEPARATOR("Flags with the other dialect's separator"),
  MISPLACED_FLAG("A flag in the wrong field"),
  FLAG_VALUE("A flag with a malformed value"),
  FLAG_RELEASE("A flag that the release lacks"),
  FLAG_PREFIX("An option that is taken for a flag"),
  MOUNT_POINT("A mount point that no path leads to"),
  DEVICE_NAME("A device that is not a path"),
  LOGICAL_DEVICE("A logical partition given by a path"),
  SLOT_SUFFIX("A device that gets two slot suffixes"),
  MISC_TYPE("/misc is not a raw partition"),
  DUPLICATE_MOUNT_POINT("A repeated mount point"),
  MISSING_VOLUME("No row for /misc, /cache or /data");

  private final String title;

  FstabCode(String title) {
    this.title = title;
  }

  /** Returns the code as users write it, such as {@code unknown-flag}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }
}
