package org.recoveryworkbench.storage.internal.fs;

/**
 * What {@code lstat} tells of a path.
 *
 * @param mode the twelve permission bits
 * @param modifiedTime seconds since 1970
 */
public record FileStatus(Kind kind, int mode, int uid, int gid, long size, long modifiedTime) {
  /** The kinds of directory entry. */
  public enum Kind {
    FILE,
    DIRECTORY,
    LINK,
    /** A device node, pipe or socket. */
    SPECIAL
  }

  public boolean isFile() {
    return kind == Kind.FILE;
  }

  public boolean isDirectory() {
    return kind == Kind.DIRECTORY;
  }

  public boolean isLink() {
    return kind == Kind.LINK;
  }
}
