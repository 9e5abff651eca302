package org.recoveryworkbench.ota.internal.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Stands for the stock edify updater in packages that are only ever simulated. */
public final class PlaceholderUpdater {
  private static final int ELF_HEADER_BYTES = 52;
  private static final byte[] ELF32_LITTLE_ENDIAN = {0x7F, 'E', 'L', 'F', 1, 1, 1};
  private static final int TYPE_OFFSET = 16;
  private static final short EXECUTABLE = 2;
  private static final short ARM = 40;
  private static final String TEXT =
      "Placeholder for the stock edify updater. A phone cannot run it.\n";

  private PlaceholderUpdater() {}

  /** Returns an ARM ELF header with no code. */
  public static byte[] bytes() {
    ByteBuffer file =
        ByteBuffer.allocate(ELF_HEADER_BYTES + TEXT.length()).order(ByteOrder.LITTLE_ENDIAN);
    file.put(ELF32_LITTLE_ENDIAN)
        .position(TYPE_OFFSET)
        .putShort(EXECUTABLE)
        .putShort(ARM)
        .putInt(1);
    return file.position(ELF_HEADER_BYTES).put(TEXT.getBytes(US_ASCII)).array();
  }
}
