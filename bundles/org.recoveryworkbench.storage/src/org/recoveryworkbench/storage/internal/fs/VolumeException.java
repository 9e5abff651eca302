package org.recoveryworkbench.storage.internal.fs;

import org.recoveryworkbench.core.internal.InputException;

/** An operation on a volume that a phone's kernel would refuse too. */
public final class VolumeException extends InputException {
  private static final long serialVersionUID = 1L;

  private final Errno errno;
  private final String detail;

  public VolumeException(Errno errno, String path) {
    this(errno, path, "");
  }

  /** Adds what the kernel would not say, such as which structure is damaged. */
  public VolumeException(Errno errno, String path, String detail) {
    super(path + ": " + errno.text() + (detail.isEmpty() ? "" : " (" + detail + ")"));
    this.errno = errno;
    this.detail = detail;
  }

  /** Returns what the message adds to the kernel's words, or empty text. */
  public String detail() {
    return detail;
  }

  public Errno errno() {
    return errno;
  }
}
