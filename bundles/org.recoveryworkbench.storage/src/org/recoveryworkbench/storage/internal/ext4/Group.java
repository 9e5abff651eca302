package org.recoveryworkbench.storage.internal.ext4;

import org.recoveryworkbench.storage.internal.vfs.Struct;

/** A copy of the descriptor of a block group. */
final class Group {
  static final int INODES_UNINITIALISED = 0x1;
  static final int BLOCKS_UNINITIALISED = 0x2;
  static final int INODE_TABLE_ZEROED = 0x4;
  static final int CHECKSUM = 0x1E;

  private static final int FLAGS = 0x12;
  private static final int WIDE_SIZE = 64;

  /** The fields, whose upper halves exist only in the wide descriptors of 64-bit volumes. */
  enum Field {
    BLOCK_BITMAP(0x00, 0x20, Integer.SIZE),
    INODE_BITMAP(0x04, 0x24, Integer.SIZE),
    INODE_TABLE(0x08, 0x28, Integer.SIZE),
    FREE_BLOCKS(0x0C, 0x2C, Short.SIZE),
    FREE_INODES(0x0E, 0x2E, Short.SIZE),
    DIRECTORIES(0x10, 0x30, Short.SIZE),
    BLOCK_BITMAP_CHECKSUM(0x18, 0x38, Short.SIZE),
    INODE_BITMAP_CHECKSUM(0x1A, 0x3A, Short.SIZE),
    NEVER_USED_INODES(0x1C, 0x32, Short.SIZE);

    private final int low;
    private final int high;
    private final int halfBits;

    Field(int low, int high, int halfBits) {
      this.low = low;
      this.high = high;
      this.halfBits = halfBits;
    }
  }

  private final long number;
  private final Struct fields;

  Group(long number, Struct fields) {
    this.number = number;
    this.fields = fields;
  }

  long number() {
    return number;
  }

  Struct fields() {
    return fields;
  }

  long get(Field field) {
    long high = fields.size() >= WIDE_SIZE ? half(field, field.high) : 0;
    return half(field, field.low) | high << field.halfBits;
  }

  void set(Field field, long value) {
    setHalf(field, field.low, value);
    if (fields.size() >= WIDE_SIZE) {
      setHalf(field, field.high, value >> field.halfBits);
    }
  }

  void add(Field field, long amount) {
    set(field, get(field) + amount);
  }

  boolean has(int flag) {
    return (fields.u16(FLAGS) & flag) != 0;
  }

  void setFlag(int flag, boolean on) {
    fields.put16(FLAGS, on ? fields.u16(FLAGS) | flag : fields.u16(FLAGS) & ~flag);
  }

  private long half(Field field, int offset) {
    return field.halfBits == Short.SIZE ? fields.u16(offset) : fields.u32(offset);
  }

  private void setHalf(Field field, int offset, long value) {
    if (field.halfBits == Short.SIZE) {
      fields.put16(offset, value);
    } else {
      fields.put32(offset, value);
    }
  }
}
