package org.recoveryworkbench.storage.internal.vfs;

import java.io.IOException;
import java.util.Arrays;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** A little-endian structure of unsigned fields, in an array that it shares with the caller. */
public final class Struct {
  private final byte[] bytes;

  public Struct(byte[] bytes) {
    this.bytes = bytes;
  }

  public Struct(int size) {
    this(new byte[size]);
  }

  public static Struct read(ByteSource source, long position, int size) throws IOException {
    return new Struct(source.readBytes(position, size));
  }

  public byte[] bytes() {
    return bytes;
  }

  public int size() {
    return bytes.length;
  }

  public int u8(int offset) {
    return bytes[offset] & 0xFF;
  }

  public int u16(int offset) {
    return u8(offset) | u8(offset + 1) << 8;
  }

  /** Returns the 32 bits of a magic number, a checksum or a set of flags. */
  public int bits32(int offset) {
    return u16(offset) | u16(offset + 2) << 16;
  }

  public long u32(int offset) {
    return Integer.toUnsignedLong(bits32(offset));
  }

  /** Returns a 64-bit field, which is negative if its top bit is set. */
  public long u64(int offset) {
    return u32(offset) | u32(offset + 4) << 32;
  }

  public byte[] copy(int offset, int length) {
    return Arrays.copyOfRange(bytes, offset, offset + length);
  }

  /** Returns the text in a field that is padded with zeros. */
  public String text(int offset, int size) {
    int length = 0;
    while (length < size && bytes[offset + length] != 0) {
      length++;
    }
    return ByteText.decode(bytes, offset, length);
  }

  public boolean holds(int offset, byte[] expected) {
    int end = offset + expected.length;
    return end <= bytes.length && Arrays.equals(bytes, offset, end, expected, 0, expected.length);
  }

  public Struct put8(int offset, long value) {
    bytes[offset] = (byte) value;
    return this;
  }

  public Struct put16(int offset, long value) {
    return put8(offset, value).put8(offset + 1, value >> 8);
  }

  public Struct put32(int offset, long value) {
    return put16(offset, value).put16(offset + 2, value >> 16);
  }

  public Struct put64(int offset, long value) {
    return put32(offset, value).put32(offset + 4, value >> 32);
  }

  public Struct put(int offset, byte[] value) {
    System.arraycopy(value, 0, bytes, offset, value.length);
    return this;
  }

  public Struct clear(int offset, int length) {
    Arrays.fill(bytes, offset, offset + length, (byte) 0);
    return this;
  }
}
