package org.recoveryworkbench.storage.internal.block;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A small device in an array, which it shares with the caller. */
public final class MemoryDevice implements BlockDevice {
  private final byte[] bytes;

  public MemoryDevice(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public void read(long position, ByteBuffer into) throws OutOfBoundsException {
    OutOfBoundsException.check(position, into.remaining(), size());
    into.put(bytes, (int) position, into.remaining());
  }

  @Override
  public void write(long position, ByteBuffer from) throws OutOfBoundsException {
    OutOfBoundsException.check(position, from.remaining(), size());
    from.get(bytes, (int) position, from.remaining());
  }

  @Override
  public void zero(long position, long length) throws OutOfBoundsException {
    OutOfBoundsException.check(position, length, size());
    Arrays.fill(bytes, (int) position, (int) (position + length), (byte) 0);
  }
}
