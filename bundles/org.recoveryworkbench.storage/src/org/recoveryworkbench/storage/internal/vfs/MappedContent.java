package org.recoveryworkbench.storage.internal.vfs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;

/** Content that lies scattered over a device. What no piece covers reads as zeros. */
public final class MappedContent implements ByteSource {
  /** The {@code length} bytes at {@code offset} of the content lie at {@code position}. */
  public record Piece(long offset, long position, long length) {
    public long end() {
      return offset + length;
    }
  }

  private final ByteSource device;
  private final NavigableMap<Long, Piece> pieces = new TreeMap<>();
  private final long size;

  /** Takes pieces that do not overlap in the content. */
  public MappedContent(ByteSource device, List<Piece> pieces, long size) {
    this.device = device;
    this.size = size;
    for (Piece piece : pieces) {
      this.pieces.put(piece.offset(), piece);
    }
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    long end = position + into.remaining();
    for (Piece piece : piecesWithin(position, into.remaining())) {
      putZeros(into, (int) (piece.offset() - (end - into.remaining())));
      int length = (int) piece.length();
      device.read(piece.position(), into.slice(into.position(), length));
      into.position(into.position() + length);
    }
    putZeros(into, into.remaining());
  }

  /** Returns the pieces that a range touches, in order and cut to the range. */
  public List<Piece> piecesWithin(long offset, long length) throws OutOfBoundsException {
    OutOfBoundsException.check(offset, length, size);
    Long first = pieces.floorKey(offset);
    List<Piece> found = new ArrayList<>();
    for (Piece piece : pieces.subMap(first == null ? offset : first, offset + length).values()) {
      long start = Math.max(offset, piece.offset());
      long end = Math.min(offset + length, piece.end());
      if (start < end) {
        found.add(new Piece(start, piece.position() + start - piece.offset(), end - start));
      }
    }
    return found;
  }

  private static void putZeros(ByteBuffer into, int count) {
    byte[] zeros = new byte[Math.min(count, BlockDevice.BLOCK_SIZE)];
    for (int left = count; left > 0; left -= zeros.length) {
      into.put(zeros, 0, Math.min(left, zeros.length));
    }
  }
}
