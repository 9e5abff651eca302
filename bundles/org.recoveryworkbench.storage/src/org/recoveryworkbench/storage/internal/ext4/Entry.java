package org.recoveryworkbench.storage.internal.ext4;

/**
 * A name in a directory.
 *
 * @param typeCode the ordinal of its {@link FileType}, or zero if the volume stores none
 */
record Entry(byte[] name, long inode, int typeCode) {
  static final int HEADER_SIZE = 8;
  static final int MAX_NAME = 255;

  /** Returns the room that an entry with a name of some length needs. */
  static int sizeFor(int nameLength) {
    return (HEADER_SIZE + nameLength + 3) & ~3;
  }

  int size() {
    return sizeFor(name.length);
  }
}
