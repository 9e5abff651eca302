package org.recoveryworkbench.storage.internal.ext4;

import org.recoveryworkbench.storage.internal.vfs.Struct;

/**
 * A block of a hash index: pairs of a hash and the block for names from that hash on. The first
 * pair has the limit and count of pairs in the place of its hash.
 *
 * @param start where the pairs start
 */
record IndexNode(Struct bytes, int start) {
  static final int ROOT_START = 32;
  static final int INNER_START = 8;

  private static final int PAIR_SIZE = 8;
  private static final int LIMIT = 0;
  private static final int COUNT = 2;
  private static final int CHILD = 4;

  /** Gives a new node its first child. */
  void initialise(long child, Checksums checksums) {
    bytes.put16(start + LIMIT, capacity(checksums)).put16(start + COUNT, 1);
    bytes.put32(start + CHILD, child);
  }

  boolean isWellFormed(Checksums checksums) {
    return limit() == capacity(checksums) && count() >= 1 && count() <= limit();
  }

  int count() {
    return bytes.u16(start + COUNT);
  }

  boolean isFull() {
    return count() == limit();
  }

  long hash(int slot) {
    return bytes.u32(offset(slot));
  }

  long child(int slot) {
    return bytes.u32(offset(slot) + CHILD);
  }

  int slotFor(long hash) {
    int slot = 0;
    while (slot + 1 < count() && hash(slot + 1) <= hash) {
      slot++;
    }
    return slot;
  }

  void insertAfter(int slot, long hash, long child) {
    int at = offset(slot + 1);
    bytes.put(at + PAIR_SIZE, bytes.copy(at, offset(count()) - at));
    bytes.put32(at, hash).put32(at + CHILD, child).put16(start + COUNT, count() + 1);
  }

  /** Moves the pairs from a slot on to a new node. */
  void moveTo(IndexNode other, int from, Checksums checksums) {
    other.initialise(child(from), checksums);
    for (int slot = from + 1; slot < count(); slot++) {
      other.insertAfter(slot - from - 1, hash(slot), child(slot));
    }
    bytes.put16(start + COUNT, from);
  }

  void seal(Inode inode, Checksums checksums) {
    if (checksums.enabled()) {
      int tail = offset(limit());
      int crc = Checksums.crc32c(checksums.seed(inode), bytes.bytes(), offset(count()));
      bytes.put32(tail + Integer.BYTES, Checksums.crc32c(crc, bytes.u32(tail), PAIR_SIZE));
    }
  }

  private int limit() {
    return bytes.u16(start + LIMIT);
  }

  private int capacity(Checksums checksums) {
    return (bytes.size() - start) / PAIR_SIZE - (checksums.enabled() ? 1 : 0);
  }

  private int offset(int slot) {
    return start + slot * PAIR_SIZE;
  }
}
