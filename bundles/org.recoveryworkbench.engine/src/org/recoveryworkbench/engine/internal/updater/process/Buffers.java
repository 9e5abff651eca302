package org.recoveryworkbench.engine.internal.updater.process;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.layer.Overlay;

/** An updater's memory: the first few MiB are on the heap, and the rest in a temporary file. */
public final class Buffers implements Closeable {
  private static final long HEAP_BYTES = 16 * Sizes.MIB;
  private static final long SPILL_BYTES = 64 * Sizes.GIB;

  private final Overlay spill = Overlay.blank(SPILL_BYTES);
  private long onHeap;
  private long spilledBlocks;

  /** Returns zeroed blocks, which last until this is closed. */
  public BlockDevice allocate(long blocks) throws InputException {
    if (blocks <= (HEAP_BYTES - onHeap) / BLOCK_SIZE) {
      onHeap += blocks * BLOCK_SIZE;
      return new MemoryDevice(new byte[(int) (blocks * BLOCK_SIZE)]);
    }
    return spill(blocks);
  }

  /** Returns room for at most that many bytes, which costs only as much as is written. */
  public BlockDevice allocateLazily(long bytes) throws InputException {
    return spill(Math.min(bytes, SPILL_BYTES / 2) / BLOCK_SIZE + 1);
  }

  private BlockDevice spill(long blocks) throws InputException {
    if (blocks > SPILL_BYTES / BLOCK_SIZE - spilledBlocks) {
      throw new InputException(
          "The updater would need more than %s of memory, the limit."
              .formatted(Sizes.describe(SPILL_BYTES)));
    }
    spilledBlocks += blocks;
    return RangeSet.of(spilledBlocks - blocks, spilledBlocks).selectWritable(spill);
  }

  /** Returns a copy that stays as it is when the source is overwritten. */
  public ByteSource copyOf(ByteSource source) throws IOException {
    return copyOf(source.stream(), source.size());
  }

  public ByteSource copyOf(Value.Blob blob) throws IOException {
    try (InputStream in = blob.content().open()) {
      return copyOf(in, blob.size());
    }
  }

  /** Copies the content of a stream that holds at most {@code size} bytes. */
  private ByteSource copyOf(InputStream content, long size) throws IOException {
    BlockDevice copy = allocate(size / BLOCK_SIZE + 1);
    return copy.slice(0, Storage.fill(copy, content));
  }

  @Override
  public void close() throws IOException {
    spill.close();
  }
}
