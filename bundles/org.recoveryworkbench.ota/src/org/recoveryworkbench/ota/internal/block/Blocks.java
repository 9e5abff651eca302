package org.recoveryworkbench.ota.internal.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.nio.ByteBuffer;

/** Small questions about blocks. */
public final class Blocks {
  private static final ByteBuffer ZEROS = ByteBuffer.allocate(BLOCK_SIZE).asReadOnlyBuffer();

  private Blocks() {}

  /** Returns how many blocks hold that many bytes. */
  public static long covering(long bytes) {
    return (bytes + BLOCK_SIZE - 1) / BLOCK_SIZE;
  }

  /** Tells whether all that remains of a buffer is zero. It does not consume the buffer. */
  public static boolean isZero(ByteBuffer data) {
    for (int at = data.position(); at < data.limit(); at += BLOCK_SIZE) {
      int length = Math.min(BLOCK_SIZE, data.limit() - at);
      if (!data.slice(at, length).equals(ZEROS.slice(0, length))) {
        return false;
      }
    }
    return true;
  }
}
