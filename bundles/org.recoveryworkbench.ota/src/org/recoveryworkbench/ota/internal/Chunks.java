package org.recoveryworkbench.ota.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Walks through a source of any size with one small buffer. */
public final class Chunks {
  private static final int CHUNK_BYTES = 256 * 1024;

  /** Takes the first {@code count} bytes of a buffer, which is reused afterwards. */
  public interface Consumer {
    void accept(byte[] chunk, int count) throws IOException;
  }

  private Chunks() {}

  public static void forEach(ByteSource source, Progress progress, Consumer consumer)
      throws IOException {
    long size = source.size();
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, size)];
    for (long done = 0; done < size; ) {
      int count = (int) Math.min(chunk.length, size - done);
      source.read(done, ByteBuffer.wrap(chunk, 0, count));
      consumer.accept(chunk, count);
      done += count;
      progress.report(done, size);
    }
  }
}
