package org.recoveryworkbench.ota.internal.codec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.recoveryworkbench.ota.internal.Workers;

/** Reads a stream on a thread of its own, so that decoding overlaps whatever uses the data. */
public final class ReadAheadStream extends ChunkedInputStream {
  private static final int CHUNK_BYTES = 256 * 1024;
  private static final int USUAL_BYTES_AHEAD = 32 * CHUNK_BYTES;

  private final InputStream source;
  private final Workers<ByteBuffer> reader = new Workers<>("Read ahead", 1);
  private ByteBuffer current = ByteBuffer.allocate(CHUNK_BYTES).limit(0);
  private boolean ended;

  /** Only the reader's thread touches this. */
  private boolean sourceIsSpent;

  /** Starts reading at once. Closing this stream closes {@code source}. */
  public ReadAheadStream(InputStream source) {
    this(source, USUAL_BYTES_AHEAD);
  }

  public ReadAheadStream(InputStream source, long bytesAhead) {
    this.source = source;
    for (long ahead = CHUNK_BYTES; ahead < bytesAhead; ahead += CHUNK_BYTES) {
      reader.submit(() -> fill(ByteBuffer.allocate(CHUNK_BYTES)));
    }
  }

  private ByteBuffer fill(ByteBuffer chunk) throws IOException {
    if (sourceIsSpent) {
      return chunk.limit(0);
    }
    sourceIsSpent = true;
    int count = source.readNBytes(chunk.array(), 0, CHUNK_BYTES);
    sourceIsSpent = count < CHUNK_BYTES;
    return chunk.clear().limit(count);
  }

  @Override
  protected int readChunk(byte[] into, int offset, int length) throws IOException {
    if (!current.hasRemaining() && !ended) {
      ByteBuffer used = current;
      reader.submit(() -> fill(used));
      current = reader.take();
      ended = current.limit() < CHUNK_BYTES;
    }
    int count = Math.min(length, current.remaining());
    current.get(into, offset, count);
    return count == 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    reader.close();
    source.close();
  }
}
