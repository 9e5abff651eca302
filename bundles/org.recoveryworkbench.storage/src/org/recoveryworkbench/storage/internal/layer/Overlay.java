package org.recoveryworkbench.storage.internal.layer;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostStorageException;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;

/**
 * A device that keeps its writes to itself and reads everything else from a base, which it never
 * changes. Past the end of the base it reads zeros. Its file is made at the first write, and blocks
 * of zeros take no room in it.
 */
public final class Overlay implements BlockDevice, Closeable {
  /** Blocks {@code start} up to, but without, {@code end}. */
  public record BlockRange(long start, long end) {}

  /** Makes the file of an overlay. */
  interface Storage {
    LayerFile create(long blocks) throws IOException;
  }

  private static final byte[] ZEROS = new byte[BLOCK_SIZE];

  private final ByteSource base;
  private final long size;
  private final Storage storage;
  private volatile @Nullable LayerFile file;

  Overlay(ByteSource base, long size, @Nullable LayerFile file, Storage storage) {
    this.base = base;
    this.size = size;
    this.file = file;
    this.storage = storage;
  }

  /** Returns an overlay whose writes are gone once it is closed. */
  public static Overlay scratch(ByteSource base, long size) {
    return new Overlay(base, size, null, LayerFile::createScratch);
  }

  /** Returns a scratch device that starts as zeros. */
  public static Overlay blank(long size) {
    return scratch(ByteSource.of(new byte[0]), size);
  }

  /** Returns the content as it was before this overlay was written. It may be shorter. */
  public ByteSource base() {
    return base;
  }

  /** Returns the blocks that were written or zeroed, in ascending order. */
  public List<BlockRange> writtenBlocks() throws IOException {
    List<BlockRange> ranges = new ArrayList<>();
    LayerFile layer = file;
    for (long block = 0; layer != null && block < blocks(); ) {
      long end = layer.map().endOfRun(block, blocks());
      if (layer.map().get(block) != BlockMap.ABSENT) {
        boolean adjoins = !ranges.isEmpty() && ranges.get(ranges.size() - 1).end == block;
        ranges.add(new BlockRange(adjoins ? ranges.remove(ranges.size() - 1).start : block, end));
      }
      block = end;
    }
    return ranges;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    OutOfBoundsException.check(position, into.remaining(), size);
    LayerFile layer = file;
    if (layer == null) {
      readBase(position, into);
      return;
    }
    long end = position + into.remaining();
    for (long at = position; at < end; ) {
      long runEnd =
          Math.min(end, layer.map().endOfRun(at / BLOCK_SIZE, blocksIn(end)) * BLOCK_SIZE);
      ByteBuffer run = take(into, (int) (runEnd - at));
      switch (layer.map().get(at / BLOCK_SIZE)) {
        case BlockMap.STORED -> layer.read(at, run);
        case BlockMap.ZERO -> fillWithZeros(run);
        default -> readBase(at, run);
      }
      at = runEnd;
    }
  }

  @Override
  public void write(long position, ByteBuffer from) throws IOException {
    OutOfBoundsException.check(position, from.remaining(), size);
    for (long at = position; from.hasRemaining(); ) {
      int offset = (int) (at % BLOCK_SIZE);
      boolean whole = offset == 0 && from.remaining() >= BLOCK_SIZE;
      int count =
          whole
              ? from.remaining() / BLOCK_SIZE * BLOCK_SIZE
              : Math.min(BLOCK_SIZE - offset, from.remaining());
      if (whole) {
        writeBlocks(at / BLOCK_SIZE, take(from, count));
      } else {
        byte[] block = readBlock(at / BLOCK_SIZE);
        from.get(block, offset, count);
        writeBlocks(at / BLOCK_SIZE, ByteBuffer.wrap(block));
      }
      at += count;
    }
  }

  @Override
  public void zero(long position, long length) throws IOException {
    OutOfBoundsException.check(position, length, size);
    long end = position + length;
    long wholeStart = Math.min(end, blocksIn(position) * BLOCK_SIZE);
    long wholeEnd = Math.max(wholeStart, end - end % BLOCK_SIZE);
    write(position, new byte[(int) (wholeStart - position)]);
    if (wholeStart < wholeEnd) {
      writable().mark(wholeStart / BLOCK_SIZE, wholeEnd / BLOCK_SIZE, BlockMap.ZERO);
    }
    write(wholeEnd, new byte[(int) (end - wholeEnd)]);
  }

  @Override
  public void writeAtomically(List<Write> writes) throws IOException {
    Map<Long, byte[]> changed = new TreeMap<>();
    for (Write write : writes) {
      OutOfBoundsException.check(write.position(), write.data().length, size);
      for (ByteBuffer data = ByteBuffer.wrap(write.data()); data.hasRemaining(); ) {
        long at = write.position() + data.position();
        int offset = (int) (at % BLOCK_SIZE);
        int count = Math.min(BLOCK_SIZE - offset, data.remaining());
        byte[] block = changed.get(at / BLOCK_SIZE);
        if (block == null) {
          block = count == BLOCK_SIZE ? new byte[BLOCK_SIZE] : readBlock(at / BLOCK_SIZE);
          changed.put(at / BLOCK_SIZE, block);
        }
        data.get(block, offset, count);
      }
    }
    if (!changed.isEmpty()) {
      writable().storeAtomically(changed);
    }
  }

  @Override
  public void close() throws IOException {
    LayerFile layer = file;
    if (layer != null) {
      layer.close();
    }
  }

  private void writeBlocks(long first, ByteBuffer data) throws IOException {
    LayerFile layer = writable();
    int count = data.remaining() / BLOCK_SIZE;
    for (int start = 0, end; start < count; start = end) {
      boolean zero = isZero(data, start);
      end = start + 1;
      while (end < count && isZero(data, end) == zero) {
        end++;
      }
      if (zero) {
        layer.mark(first + start, first + end, BlockMap.ZERO);
      } else {
        layer.store(first + start, data.slice(start * BLOCK_SIZE, (end - start) * BLOCK_SIZE));
      }
    }
  }

  /** Reads a block; the last one of an odd-sized device is padded. */
  private byte[] readBlock(long block) throws IOException {
    byte[] bytes = new byte[BLOCK_SIZE];
    long position = block * BLOCK_SIZE;
    read(position, ByteBuffer.wrap(bytes, 0, (int) Math.min(BLOCK_SIZE, size - position)));
    return bytes;
  }

  private void readBase(long position, ByteBuffer into) throws IOException {
    if (position < base.size()) {
      base.read(position, take(into, (int) Math.min(into.remaining(), base.size() - position)));
    }
    fillWithZeros(into);
  }

  private synchronized LayerFile writable() {
    LayerFile layer = file;
    if (layer == null) {
      try {
        layer = storage.create(blocks());
      } catch (IOException e) {
        throw new HostStorageException(e);
      }
      file = layer;
    }
    return layer;
  }

  private long blocks() {
    return blocksIn(size);
  }

  private static long blocksIn(long bytes) {
    return (bytes + BLOCK_SIZE - 1) / BLOCK_SIZE;
  }

  private static boolean isZero(ByteBuffer data, int block) {
    return data.slice(block * BLOCK_SIZE, BLOCK_SIZE).mismatch(ByteBuffer.wrap(ZEROS)) < 0;
  }

  private static void fillWithZeros(ByteBuffer into) {
    while (into.hasRemaining()) {
      into.put(ZEROS, 0, Math.min(BLOCK_SIZE, into.remaining()));
    }
  }

  /** Splits the next {@code count} bytes off a buffer. */
  private static ByteBuffer take(ByteBuffer buffer, int count) {
    ByteBuffer part = buffer.slice(buffer.position(), count);
    buffer.position(buffer.position() + count);
    return part;
  }
}
