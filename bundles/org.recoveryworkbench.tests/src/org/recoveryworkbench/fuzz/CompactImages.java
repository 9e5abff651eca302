package org.recoveryworkbench.fuzz;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Images as numbered rows of 16 bytes, without the rows of zeros. An image is nearly all zeros, and
 * a fuzzer would spend its mutations on them.
 */
final class CompactImages {
  static final int SIZE = 512 * 1024;

  private static final int ROW = 16;
  private static final int RECORD = Short.BYTES + ROW;

  private CompactImages() {}

  static byte[] pack(byte[] image) {
    ByteBuffer rows = ByteBuffer.allocate(SIZE / ROW * RECORD);
    byte[] zeros = new byte[ROW];
    for (int at = 0; at < SIZE; at += ROW) {
      if (!Arrays.equals(image, at, at + ROW, zeros, 0, ROW)) {
        rows.putShort((short) (at / ROW)).put(image, at, ROW);
      }
    }
    return Arrays.copyOf(rows.array(), rows.position());
  }

  static byte[] unpack(byte[] packed) {
    byte[] image = new byte[SIZE];
    for (ByteBuffer rows = ByteBuffer.wrap(packed); rows.remaining() >= RECORD; ) {
      rows.get(image, Short.toUnsignedInt(rows.getShort()) * ROW % SIZE, ROW);
    }
    return image;
  }
}
