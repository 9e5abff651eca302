package org.recoveryworkbench.ota.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Walks through a source of any size with little memory. */
public final class Chunks {
  private static final int CHUNK_BYTES = 512 * 1024;
  private static final int CHUNKS_AHEAD = 8;

  /** From here on it pays to read on a second thread while the consumer works. */
  private static final long READ_AHEAD_FROM_BYTES = 32 * Sizes.MIB;

  /** Takes the first {@code count} bytes of a buffer, which is reused afterwards. */
  public interface Consumer {
    void accept(byte[] chunk, int count) throws IOException;
  }

  private Chunks() {}

  /** Passes the whole source, in order, to a consumer on this thread. */
  public static void forEach(ByteSource source, Progress progress, Consumer consumer)
      throws IOException {
    long size = source.size();
    if (size >= READ_AHEAD_FROM_BYTES && Workers.cores() > 1) {
      readingAhead(source, progress, consumer);
      return;
    }
    ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(CHUNK_BYTES, size));
    for (long done = 0; done < size; done += CHUNK_BYTES) {
      consumer.accept(fill(chunk, source, done).array(), chunk.limit());
      progress.report(done + chunk.limit(), size);
    }
  }

  private static void readingAhead(ByteSource source, Progress progress, Consumer consumer)
      throws IOException {
    long size = source.size();
    try (Workers<ByteBuffer> reader = new Workers<>("Read ahead", 1)) {
      for (int i = 0; i < CHUNKS_AHEAD; i++) {
        long position = (long) i * CHUNK_BYTES;
        reader.submit(() -> fill(ByteBuffer.allocate(CHUNK_BYTES), source, position));
      }
      for (long done = 0; done < size; done += CHUNK_BYTES) {
        ByteBuffer chunk = reader.take();
        consumer.accept(chunk.array(), chunk.limit());
        progress.report(done + chunk.limit(), size);
        long next = done + CHUNKS_AHEAD * CHUNK_BYTES;
        if (next < size) {
          reader.submit(() -> fill(chunk, source, next));
        }
      }
    }
  }

  private static ByteBuffer fill(ByteBuffer chunk, ByteSource source, long position)
      throws IOException {
    source.read(
        position, chunk.clear().limit((int) Math.min(chunk.capacity(), source.size() - position)));
    return chunk;
  }
}
