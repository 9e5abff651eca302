package org.recoveryworkbench.storage.internal.ext4;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Units;

/**
 * A table of attributes, in the tail of an inode or in a block. Entries grow up from {@code start}
 * and values down from the end.
 *
 * @param base what the offsets of values count from
 */
record AttributeArea(Struct bytes, int start, int base) {
  private static final int NAME_LENGTH = 0;
  private static final int NAME_PREFIX = 1;
  private static final int VALUE_OFFSET = 2;
  private static final int VALUE_INODE = 4;
  private static final int VALUE_SIZE = 8;
  private static final int HASH = 12;
  private static final int NAME = 16;
  private static final int END_MARK_SIZE = 4;

  /** Returns the room that an attribute takes. */
  static int sizeOf(Attribute attribute) {
    return padded(NAME + attribute.suffix().length) + padded(attribute.value().length);
  }

  int room() {
    return bytes.size() - start - END_MARK_SIZE;
  }

  List<Attribute> read(Inode owner) throws Refusal {
    List<Attribute> attributes = new ArrayList<>();
    int at = start;
    while (at + END_MARK_SIZE <= bytes.size() && bytes.bits32(at) != 0) {
      int nameLength = bytes.u8(at + NAME_LENGTH);
      check(at + NAME + nameLength <= bytes.size(), owner);
      if (bytes.bits32(at + VALUE_INODE) != 0) {
        throw new Refusal(Errno.EOPNOTSUPP, "attributes in inodes of their own cannot be read");
      }
      long size = bytes.u32(at + VALUE_SIZE);
      int offset = size == 0 ? 0 : base + bytes.u16(at + VALUE_OFFSET);
      check(offset + size <= bytes.size(), owner);
      byte[] suffix = bytes.copy(at + NAME, nameLength);
      attributes.add(
          new Attribute(bytes.u8(at + NAME_PREFIX), suffix, bytes.copy(offset, (int) size)));
      at += padded(NAME + nameLength);
    }
    return attributes;
  }

  /** Replaces the table by attributes that fit. */
  void write(List<Attribute> attributes) {
    bytes.clear(start, bytes.size() - start);
    int at = start;
    int valueAt = bytes.size();
    for (Attribute attribute : attributes) {
      valueAt -= padded(attribute.value().length);
      bytes.put8(at + NAME_LENGTH, attribute.suffix().length);
      bytes.put8(at + NAME_PREFIX, attribute.prefix()).put(at + NAME, attribute.suffix());
      bytes.put16(at + VALUE_OFFSET, valueAt - base).put(valueAt, attribute.value());
      bytes.put32(at + VALUE_SIZE, attribute.value().length).put32(at + HASH, attribute.hash());
      at += padded(NAME + attribute.suffix().length);
    }
  }

  private static int padded(int length) {
    return (int) Units.roundUp(length, 4);
  }

  private static void check(boolean valid, Inode owner) throws Refusal {
    if (!valid) {
      throw Refusal.damaged("the attributes of inode %d are malformed", owner.number());
    }
  }
}
