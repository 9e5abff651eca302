package org.recoveryworkbench.storage.internal.superimage;

/** The fields of one copy of super's metadata: a header, and four tables after it. */
final class MetadataFormat {
  static final int MAGIC_NUMBER = 0x414C5030;
  static final int MAJOR = 10;
  static final int NEWEST_MINOR = 2;

  static final int MAJOR_VERSION = 4;
  static final int MINOR_VERSION = 6;
  static final int HEADER_SIZE = 8;
  static final int HEADER_CHECKSUM = 12;
  static final int TABLES_SIZE = 44;
  static final int TABLES_CHECKSUM = 48;
  static final int HEADER_FLAGS = 128;

  static final int DESCRIPTOR_COUNT = 4;
  static final int DESCRIPTOR_ENTRY_SIZE = 8;

  static final int NAME_SIZE = 36;

  static final int PARTITION_ATTRIBUTES = 36;
  static final int PARTITION_FIRST_EXTENT = 40;
  static final int PARTITION_EXTENTS = 44;
  static final int PARTITION_GROUP = 48;

  static final int EXTENT_SECTORS = 0;
  static final int EXTENT_TYPE = 8;
  static final int EXTENT_FIRST_SECTOR = 12;
  static final int EXTENT_STORE = 20;
  static final int TYPE_ZERO = 1;

  static final int GROUP_FLAGS = 36;
  static final int GROUP_MAXIMUM_SIZE = 40;

  static final int STORE_FIRST_SECTOR = 0;
  static final int STORE_ALIGNMENT = 8;
  static final int STORE_ALIGNMENT_OFFSET = 12;
  static final int STORE_SIZE = 16;
  static final int STORE_NAME = 24;
  static final int STORE_FLAGS = 60;

  /** The tables, in the order in which they are stored. */
  enum Table {
    PARTITIONS(80, 52),
    EXTENTS(92, 24),
    GROUPS(104, 48),
    STORES(116, 64);

    /** Where the header has the table's offset, count and entry size. */
    final int descriptor;

    final int entrySize;

    Table(int descriptor, int entrySize) {
      this.descriptor = descriptor;
      this.entrySize = entrySize;
    }
  }

  /** What a header says about itself, which a rewrite keeps. */
  record Version(int minor, int flags) {
    static final Version ANDROID_10 = new Version(0, 0);

    boolean hasFlags() {
      return minor >= 2;
    }

    int headerSize() {
      return hasFlags() ? 256 : 128;
    }
  }

  private MetadataFormat() {}
}
