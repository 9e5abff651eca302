package org.recoveryworkbench.fuzz;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Images as numbered rows of 32 bytes, without the rows of zeros. An image is nearly all zeros, and
 * a fuzzer would spend its mutations on them.
 */
final class CompactImages {
  private static final int ROW = 32;
  private static final int RECORD = Short.BYTES + ROW;

  private CompactImages() {}

  static byte[] pack(byte[] image) {
    ByteBuffer rows = ByteBuffer.allocate(image.length / ROW * RECORD);
    byte[] zeros = new byte[ROW];
    for (int at = 0; at < image.length; at += ROW) {
      if (!Arrays.equals(image, at, at + ROW, zeros, 0, ROW)) {
        rows.putShort((short) (at / ROW)).put(image, at, ROW);
      }
    }
    return Arrays.copyOf(rows.array(), rows.position());
  }

  static byte[] unpack(byte[] packed, int size) {
    byte[] image = new byte[size];
    for (ByteBuffer rows = ByteBuffer.wrap(packed); rows.remaining() >= RECORD; ) {
      rows.get(image, Short.toUnsignedInt(rows.getShort()) * ROW % size, ROW);
    }
    return image;
  }
}
