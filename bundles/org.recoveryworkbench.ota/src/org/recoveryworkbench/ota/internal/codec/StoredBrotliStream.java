package org.recoveryworkbench.ota.internal.codec;

import java.io.IOException;
import java.io.OutputStream;

/** Writes Brotli that consists of uncompressed meta-blocks (RFC 7932, section 9.2). */
final class StoredBrotliStream extends ChunkedOutputStream {
  private static final int MAX_BLOCK_BYTES = 1 << 16;

  /** A 16-bit window, then an empty metadata block that pads to the byte. */
  private static final int STREAM_HEADER = 0b0000_1100;

  private static final int LAST_EMPTY_BLOCK = 0b11;
  private static final int LENGTH_SHIFT = 3;
  private static final int UNCOMPRESSED = 1 << 19;

  private final OutputStream out;

  StoredBrotliStream(OutputStream out) throws IOException {
    this.out = out;
    out.write(STREAM_HEADER);
  }

  @Override
  protected void writeChunk(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; done += MAX_BLOCK_BYTES) {
      int count = Math.min(MAX_BLOCK_BYTES, length - done);
      int header = (count - 1) << LENGTH_SHIFT | UNCOMPRESSED;
      out.write(new byte[] {(byte) header, (byte) (header >> 8), (byte) (header >> 16)});
      out.write(bytes, offset + done, count);
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      out.write(LAST_EMPTY_BLOCK);
    }
  }
}
