package org.recoveryworkbench.storage.internal.block;

import org.recoveryworkbench.core.internal.InputException;

/** A read or write that does not lie inside its source or device. */
public final class OutOfBoundsException extends InputException {
  private static final long serialVersionUID = 1L;

  private OutOfBoundsException(long position, long length, long size) {
    super(
        "%d bytes at offset %d are needed, but there are only %d"
            .formatted(length, position, size));
  }

  /** Throws unless {@code length} bytes at {@code position} lie within {@code size}. */
  public static void check(long position, long length, long size) throws OutOfBoundsException {
    if (position < 0 || length < 0 || position > size - length) {
      throw new OutOfBoundsException(position, length, size);
    }
  }
}
