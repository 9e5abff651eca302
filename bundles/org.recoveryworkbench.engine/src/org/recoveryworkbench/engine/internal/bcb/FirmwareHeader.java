package org.recoveryworkbench.engine.internal.bcb;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * The start of a raw cache partition in which recovery has left firmware for the bootloader: {@code
 * struct update_header} of bootloader.c, Android 2.1. The two pictures that follow the image on a
 * phone are left empty.
 */
public record FirmwareHeader(long imageOffset, long imageLength) {
  public static final int SIZE = 60;

  /** Each part starts on a new erase block of the flash. */
  public static final int ERASE_BLOCK = 128 * 1024;

  private static final byte[] MAGIC = "MSM-RADIO-UPDATE".getBytes(US_ASCII);
  private static final int VERSION = 0x00010000;

  /** Returns empty unless the magic, the version and the size are right. */
  public static Optional<FirmwareHeader> read(ByteSource cache) throws IOException {
    if (cache.size() < SIZE || !Arrays.equals(cache.readBytes(0, MAGIC.length), MAGIC)) {
      return Optional.empty();
    }
    ByteBuffer fields = cache.readStruct(MAGIC.length, SIZE - MAGIC.length);
    if (fields.getInt() != VERSION || fields.getInt() != SIZE) {
      return Optional.empty();
    }
    return Optional.of(
        new FirmwareHeader(
            Integer.toUnsignedLong(fields.getInt()), Integer.toUnsignedLong(fields.getInt())));
  }

  public byte[] bytes() {
    int pictures =
        (int) ((imageOffset + imageLength + ERASE_BLOCK - 1) / ERASE_BLOCK * ERASE_BLOCK);
    ByteBuffer header = ByteBuffer.allocate(SIZE).order(ByteOrder.LITTLE_ENDIAN);
    header.put(MAGIC).putInt(VERSION).putInt(SIZE);
    header.putInt((int) imageOffset).putInt((int) imageLength);
    header.putInt(0).putInt(0).putInt(0); // the pictures' width, height and depth
    return header.putInt(pictures).putInt(0).putInt(pictures).putInt(0).array();
  }
}
