package org.recoveryworkbench.storage.internal.block;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads a {@link ByteSource} from start to end. */
final class SourceStream extends InputStream {
  private final ByteSource source;
  private long position;

  SourceStream(ByteSource source) {
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    return position < source.size() ? source.readBytes(position++, 1)[0] & 0xFF : -1;
  }

  @Override
  @NonNullByDefault({})
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = (int) Math.min(length, source.size() - position);
    if (count == 0) {
      return length == 0 ? 0 : -1;
    }
    source.read(position, ByteBuffer.wrap(into, offset, count));
    position += count;
    return count;
  }

  @Override
  public long skip(long count) {
    long skipped = Math.max(0, Math.min(count, source.size() - position));
    position += skipped;
    return skipped;
  }

  @Override
  public int available() {
    return (int) Math.min(Integer.MAX_VALUE, source.size() - position);
  }
}
