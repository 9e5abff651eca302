package org.recoveryworkbench.storage.internal.layer;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * What one layer holds of each block, at one byte a block. Pages are loaded when first needed, so
 * opening a layer takes the same time at any size.
 */
final class BlockMap {
  static final byte ABSENT = 0;
  static final byte STORED = 1;
  static final byte ZERO = 2;

  private static final int PAGE = 4096;

  private final long blocks;
  private final ByteSource saved;
  private final Map<Long, byte[]> pages = new HashMap<>();

  /** Starts from the entries in {@code saved}, which has one for each block. */
  BlockMap(ByteSource saved) {
    this.blocks = saved.size();
    this.saved = saved;
  }

  synchronized byte get(long block) throws IOException {
    return block < blocks ? page(block)[(int) (block % PAGE)] : ABSENT;
  }

  /** Returns the first block after {@code first} in another state, or {@code limit}. */
  synchronized long endOfRun(long first, long limit) throws IOException {
    byte state = get(first);
    long block = first;
    while (block < Math.min(limit, blocks)) {
      byte[] page = page(block);
      for (int i = (int) (block % PAGE); i < page.length && block < limit; i++, block++) {
        if (page[i] != state) {
          return block;
        }
      }
    }
    return state == ABSENT ? limit : block;
  }

  synchronized void set(long first, long end, byte state) throws IOException {
    for (long block = first; block < end; ) {
      int from = (int) (block % PAGE);
      int count = (int) Math.min(PAGE - from, end - block);
      Arrays.fill(page(block), from, from + count, state);
      block += count;
    }
  }

  private byte[] page(long block) throws IOException {
    long start = block - block % PAGE;
    byte[] page = pages.get(start);
    if (page == null) {
      page = saved.readBytes(start, (int) Math.min(PAGE, blocks - start));
      pages.put(start, page);
    }
    return page;
  }
}
