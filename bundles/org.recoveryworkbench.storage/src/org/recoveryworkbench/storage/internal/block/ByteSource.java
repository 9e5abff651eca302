package org.recoveryworkbench.storage.internal.block;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Bytes that can be read at any position: a partition, an image, a package.
 *
 * <p>Sources may be read from several threads at once. Whoever opened the file behind a source
 * closes it; a source that was handed over is only borrowed.
 */
public interface ByteSource {
  /** Returns the length in bytes. */
  long size();

  /**
   * Fills what remains of {@code into} with the bytes from {@code position} on.
   *
   * @throws OutOfBoundsException if they do not all lie inside the source
   */
  void read(long position, ByteBuffer into) throws IOException;

  default byte[] readBytes(long position, int length) throws IOException {
    OutOfBoundsException.check(position, length, size());
    byte[] bytes = new byte[length];
    read(position, ByteBuffer.wrap(bytes));
    return bytes;
  }

  /** Reads a little-endian structure. */
  default ByteBuffer readStruct(long position, int length) throws IOException {
    return ByteBuffer.wrap(readBytes(position, length)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a live view of a part of this source. */
  default ByteSource slice(long position, long length) throws OutOfBoundsException {
    OutOfBoundsException.check(position, length, size());
    ByteSource whole = this;
    return new ByteSource() {
      @Override
      public long size() {
        return length;
      }

      @Override
      public void read(long at, ByteBuffer into) throws IOException {
        OutOfBoundsException.check(at, into.remaining(), length);
        whole.read(position + at, into);
      }
    };
  }

  /** Returns an unbuffered stream from the start. It need not be closed. */
  default InputStream stream() {
    return new SourceStream(this);
  }

  /** Wraps an array without copying it. */
  static ByteSource of(byte[] bytes) {
    return new MemoryDevice(bytes);
  }
}
