package org.recoveryworkbench.storage.internal.vfs;

import java.util.Locale;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** A driver's reason for failing. Drivers know no paths; {@link Vfs} adds the one that was used. */
public final class Refusal extends InputException {
  private static final long serialVersionUID = 1L;

  private final Errno errno;

  public Refusal(Errno errno) {
    this(errno, "");
  }

  public Refusal(Errno errno, String detail) {
    super(detail);
    this.errno = errno;
  }

  /** Reports a structure that cannot be right. */
  public static Refusal damaged(String format, Object... arguments) {
    return new Refusal(Errno.EUCLEAN, String.format(Locale.ROOT, format, arguments));
  }

  public VolumeException at(String path) {
    VolumeException placed = new VolumeException(errno, path, getMessage());
    placed.initCause(this);
    return placed;
  }
}
