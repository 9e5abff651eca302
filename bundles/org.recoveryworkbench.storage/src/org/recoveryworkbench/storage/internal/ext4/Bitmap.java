package org.recoveryworkbench.storage.internal.ext4;

import java.util.Arrays;

/** Which blocks or inodes of a group are in use: a view of the block that says so. */
record Bitmap(byte[] bytes) {
  boolean isSet(int bit) {
    return (bytes[bit >> 3] & 1 << (bit & 7)) != 0;
  }

  /** Returns the first bit from {@code from} on that has a value, or else {@code end}. */
  int next(boolean value, int from, int end) {
    byte noMatch = (byte) (value ? 0 : -1);
    int bit = from;
    while (bit < end && isSet(bit) != value) {
      bit = bytes[bit >> 3] == noMatch ? (bit | 7) + 1 : bit + 1;
    }
    return Math.min(bit, end);
  }

  void fill(int from, int end, boolean value) {
    int bit = from;
    while (bit < end) {
      if ((bit & 7) == 0 && end - bit >= Byte.SIZE) {
        Arrays.fill(bytes, bit >> 3, end >> 3, (byte) (value ? -1 : 0));
        bit = end & ~7;
      } else {
        bytes[bit >> 3] ^= isSet(bit) == value ? 0 : 1 << (bit & 7);
        bit++;
      }
    }
  }

  /** Marks the bits past a group's end as used, as e2fsck wants them. */
  void pad(int from) {
    fill(from, bytes.length * Byte.SIZE, true);
  }
}
