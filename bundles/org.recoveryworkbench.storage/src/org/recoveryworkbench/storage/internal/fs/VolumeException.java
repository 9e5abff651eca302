package org.recoveryworkbench.storage.internal.fs;

import org.recoveryworkbench.core.internal.InputException;

/** An operation on a volume that a phone's kernel would refuse too. */
public final class VolumeException extends InputException {
  private static final long serialVersionUID = 1L;

  private final Errno errno;

  public VolumeException(Errno errno, String path) {
    super(path + ": " + errno.text());
    this.errno = errno;
  }

  /** Adds what the kernel would not say, such as which structure is damaged. */
  public VolumeException(Errno errno, String path, String detail) {
    super("%s: %s (%s)".formatted(path, errno.text(), detail));
    this.errno = errno;
  }

  public Errno errno() {
    return errno;
  }
}
