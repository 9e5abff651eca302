package org.recoveryworkbench.storage.internal.superimage;

import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;

/** A change to the logical partitions that liblp would refuse too. */
public final class LayoutException extends InputException {
  private static final long serialVersionUID = 1L;

  LayoutException(String format, Object... arguments) {
    super(format.formatted(arguments));
  }

  /** Says by how much something is too small, and then why. */
  static LayoutException tooSmall(String what, long missing, String why, Object... arguments) {
    String rounded = missing < Sizes.KIB ? "" : " (" + Sizes.describe(missing) + ")";
    return new LayoutException(
        "%s is too small by %d bytes%s: %s.", what, missing, rounded, why.formatted(arguments));
  }
}
