package org.recoveryworkbench.language.internal;

/** A run of text that has a colour. */
public record Token(Span span, Style style) {
  /** What the text is; each style has a colour in the light and the dark theme. */
  public enum Style {
    COMMENT,
    /** Also an fstab's file system type. */
    KEYWORD,
    FUNCTION,
    STRING,
    NUMBER,
    /** A bare path, a block device. */
    PATH,
    MOUNT_POINT,
    FLAG
  }
}
