package org.recoveryworkbench.ota.internal.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** A stream that is written in terms of taking many bytes at once. */
public abstract class ChunkedOutputStream extends OutputStream {
  protected abstract void writeChunk(byte[] bytes, int offset, int length) throws IOException;

  @Override
  public final void write(int value) throws IOException {
    writeChunk(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public final void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
    if (length > 0) {
      writeChunk(Objects.requireNonNull(bytes), offset, length);
    }
  }
}
