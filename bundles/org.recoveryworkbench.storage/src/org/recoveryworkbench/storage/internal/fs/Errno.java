package org.recoveryworkbench.storage.internal.fs;

/** The kernel's reasons for refusing an operation, with the words that a phone logs for them. */
public enum Errno {
  EPERM("Operation not permitted"),
  ENOENT("No such file or directory"),
  EIO("I/O error"),
  ENOTBLK("Block device required"),
  EBUSY("Device or resource busy"),
  EEXIST("File exists"),
  EXDEV("Cross-device link"),
  ENODEV("No such device"),
  ENOTDIR("Not a directory"),
  EISDIR("Is a directory"),
  EINVAL("Invalid argument"),
  EFBIG("File too large"),
  ENOSPC("No space left on device"),
  EROFS("Read-only file system"),
  EMLINK("Too many links"),
  ENAMETOOLONG("File name too long"),
  ENOTEMPTY("Directory not empty"),
  ELOOP("Too many symbolic links encountered"),
  EOPNOTSUPP("Operation not supported"),
  EUCLEAN("Structure needs cleaning");

  private final String text;

  Errno(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }
}
