package org.recoveryworkbench.ota.internal.codec;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** A stream that is written in terms of reading many bytes at once. */
public abstract class ChunkedInputStream extends InputStream {
  /** Reads at least one byte and at most {@code length}, or returns -1 at the end. */
  protected abstract int readChunk(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readChunk(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public final int read(byte @Nullable [] into, int offset, int length) throws IOException {
    return length == 0 ? 0 : readChunk(Objects.requireNonNull(into), offset, length);
  }
}
