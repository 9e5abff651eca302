package org.recoveryworkbench.storage.internal.sparse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** A sparse image, which reads as the raw image that it stands for. */
public final class SparseImage implements ByteSource {
  private static final int COPY_BYTES = 1 << 20;

  private final NavigableMap<Long, Chunk> chunks;
  private final long size;

  private SparseImage(NavigableMap<Long, Chunk> chunks, long size) {
    this.chunks = chunks;
    this.size = size;
  }

  public static boolean isSparse(ByteSource file) throws IOException {
    return file.size() >= Integer.BYTES
        && Struct.read(file, 0, Integer.BYTES).bits32(0) == SparseReader.MAGIC_NUMBER;
  }

  /** Checks the whole structure of a sparse file. Messages leave it to the caller to name it. */
  public static SparseImage open(ByteSource file) throws IOException {
    SparseReader reader = new SparseReader(file);
    return new SparseImage(reader.readChunks(), reader.expandedSize());
  }

  /** Returns the raw content of an image that may or may not be sparse. */
  public static ByteSource expand(ByteSource image) throws IOException {
    return isSparse(image) ? open(image) : image;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    OutOfBoundsException.check(position, into.remaining(), size);
    for (long at = position; into.hasRemaining(); ) {
      Map.Entry<Long, Chunk> chunk = chunks.floorEntry(at);
      int count = (int) Math.min(into.remaining(), endOfChunk(at) - at);
      chunk.getValue().read(at - chunk.getKey(), into.slice(into.position(), count));
      into.position(into.position() + count);
      at += count;
    }
  }

  /** Flashes the image as fastboot does: blocks that it does not care about stay as they are. */
  public void writeTo(BlockDevice device) throws IOException {
    OutOfBoundsException.check(0, size, device.size());
    ByteBuffer buffer = ByteBuffer.allocate(COPY_BYTES);
    for (Map.Entry<Long, Chunk> entry : chunks.entrySet()) {
      long start = entry.getKey();
      long end = endOfChunk(start);
      if (entry.getValue() instanceof Chunk.Fill fill && fill.pattern() == 0) {
        device.zero(start, end - start);
      } else if (!(entry.getValue() instanceof Chunk.DontCare)) {
        for (long at = start; at < end; at += COPY_BYTES) {
          read(at, buffer.clear().limit((int) Math.min(COPY_BYTES, end - at)));
          device.write(at, buffer.flip());
        }
      }
    }
  }

  private long endOfChunk(long position) {
    Long next = chunks.higherKey(position);
    return next == null ? size : next;
  }
}
