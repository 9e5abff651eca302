package org.recoveryworkbench.engine.internal.vfs;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.storage.internal.fs.FileSystem;

/** A volume at a mount point. */
public final class Mount {
  /** Opens the file system of a mount. */
  public interface Opener {
    FileSystem open() throws IOException;
  }

  private final String point;
  private final Optional<String> partition;
  private final boolean readOnly;
  private final Opener opener;

  /**
   * Describes a mount.
   *
   * @param partition empty for the ramdisk
   * @param opener asked at every use, so that the owner can reopen a volume that was overwritten
   */
  public Mount(String point, Optional<String> partition, boolean readOnly, Opener opener) {
    this.point = point;
    this.partition = partition;
    this.readOnly = readOnly;
    this.opener = opener;
  }

  public String point() {
    return point;
  }

  public Optional<String> partition() {
    return partition;
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  public Mount remounted(boolean nowReadOnly) {
    return new Mount(point, partition, nowReadOnly, opener);
  }

  /** Returns the volume, for reading; changes go through the {@link FileTree}. */
  public FileSystem fileSystem() throws IOException {
    return opener.open();
  }
}
