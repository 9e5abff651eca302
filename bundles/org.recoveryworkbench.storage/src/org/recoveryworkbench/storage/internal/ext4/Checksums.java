package org.recoveryworkbench.storage.internal.ext4;

import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** The checksums of the features metadata_csum and uninit_bg. */
final class Checksums {
  private static final int CRC16_POLYNOMIAL = 0xA001;
  private static final int[] CRC16_TABLE =
      IntStream.range(0, 1 << Byte.SIZE).map(Checksums::crc16OfByte).toArray();

  private final boolean enabled;
  private final int seed;

  Checksums(Superblock superblock) {
    byte[] uuid = superblock.uuid();
    enabled = superblock.has(Feature.METADATA_CSUM);
    if (superblock.has(Feature.METADATA_CSUM_SEED)) {
      seed = superblock.fields().bits32(Superblock.CHECKSUM_SEED);
    } else {
      seed = enabled ? crc32c(~0, uuid, uuid.length) : 0;
    }
  }

  /** Tells whether all metadata carries a CRC-32C. */
  boolean enabled() {
    return enabled;
  }

  /** Returns where the checksums of the volume's own structures start. */
  int seed() {
    return seed;
  }

  /** Returns where the checksums of an inode and of its blocks start. */
  int seed(Inode inode) {
    return crc32c(seed, inode.number() | inode.generation() << 32, Long.BYTES);
  }

  /** Stores the checksum of the first {@code end} bytes of an inode's block in a field. */
  void seal(Inode owner, Struct block, int end, int field) {
    if (enabled) {
      block.put32(field, crc32c(seed(owner), block.bytes(), end));
    }
  }

  /** Tells whether a block is as {@link #seal} leaves it. */
  boolean isSealed(Inode owner, Struct block, int end, int field) {
    return !enabled || block.bits32(field) == crc32c(seed(owner), block.bytes(), end);
  }

  /** Continues a CRC over a little-endian number of four or eight bytes. */
  static int crc32c(int crc, long number, int length) {
    return crc32c(crc, new Struct(Long.BYTES).put64(0, number).bytes(), length);
  }

  /**
   * Continues a CRC over some bytes, with no inversion. The JDK's fast CRC always starts from all
   * ones, but another start is the same as flipping the first bits of the data.
   */
  static int crc32c(int crc, byte[] data, int length) {
    CRC32C checksum = new CRC32C();
    int head = Math.min(length, Integer.BYTES);
    for (int i = 0; i < head; i++) {
      checksum.update(data[i] ^ ~crc >> i * Byte.SIZE);
    }
    checksum.update(data, head, length - head);
    int unspent = head < Integer.BYTES ? ~crc >>> head * Byte.SIZE : 0;
    return unspent ^ ~(int) checksum.getValue();
  }

  static int crc16(int start, byte[] data, int from, int to) {
    int crc = start;
    for (int i = from; i < to; i++) {
      crc = crc >>> Byte.SIZE ^ CRC16_TABLE[(crc ^ data[i]) & 0xFF];
    }
    return crc;
  }

  private static int crc16OfByte(int value) {
    int crc = value;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      crc = crc >>> 1 ^ -(crc & 1) & CRC16_POLYNOMIAL;
    }
    return crc;
  }
}
