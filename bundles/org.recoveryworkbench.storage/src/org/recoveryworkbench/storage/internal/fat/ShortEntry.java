package org.recoveryworkbench.storage.internal.fat;

import org.recoveryworkbench.storage.internal.vfs.Struct;

/** A copy of the directory entry that holds all that FAT knows of a file, and its 8.3 name. */
record ShortEntry(Struct fields) {
  static final int SIZE = 32;
  static final int ATTRIBUTES = 11;

  private static final int CASE = 12;
  private static final int CREATED = 14;
  private static final int CLUSTER_HI = 20;
  private static final int MODIFIED = 22;
  private static final int CLUSTER = 26;
  private static final int FILE_SIZE = 28;

  private static final int VOLUME_LABEL = 0x08;
  private static final int DIRECTORY = 0x10;
  private static final int ARCHIVE = 0x20;

  static ShortEntry create(boolean directory, long now) {
    Struct fields = new Struct(SIZE).put8(ATTRIBUTES, directory ? DIRECTORY : ARCHIVE);
    return new ShortEntry(fields.put32(CREATED, DosTime.of(now)).put32(MODIFIED, DosTime.of(now)));
  }

  byte[] shortName() {
    return fields.copy(0, ShortName.SIZE);
  }

  /** Returns the name to show if there is no long one. */
  String shownName() {
    return ShortName.decode(shortName(), fields.u8(CASE));
  }

  ShortEntry named(byte[] shortName) {
    return new ShortEntry(new Struct(fields.bytes().clone()).put(0, shortName).put8(CASE, 0));
  }

  boolean isDirectory() {
    return (fields.u8(ATTRIBUTES) & DIRECTORY) != 0;
  }

  /** Tells whether it is neither the volume's label nor one of {@code .} and {@code ..}. */
  boolean isListed() {
    return (fields.u8(ATTRIBUTES) & VOLUME_LABEL) == 0 && fields.u8(0) != '.';
  }

  long cluster(BootSector boot) {
    return fields.u16(CLUSTER) | (boot.isFat32() ? (long) fields.u16(CLUSTER_HI) << 16 : 0);
  }

  ShortEntry setCluster(long cluster) {
    fields.put16(CLUSTER, cluster).put16(CLUSTER_HI, cluster >> 16);
    return this;
  }

  long size() {
    return isDirectory() ? 0 : fields.u32(FILE_SIZE);
  }

  ShortEntry setSize(long size) {
    fields.put32(FILE_SIZE, size);
    return this;
  }

  long modifiedTime() {
    return DosTime.toEpochSeconds(fields.u32(MODIFIED));
  }

  ShortEntry setModifiedTime(long epochSeconds) {
    fields.put32(MODIFIED, DosTime.of(epochSeconds));
    return this;
  }
}
