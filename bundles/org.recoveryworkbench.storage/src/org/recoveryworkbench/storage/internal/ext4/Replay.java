package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** Works out what mounting would write to a volume that was not unmounted (jbd2/recovery.c). */
final class Replay {
  private static final long MAX_BYTES = 32 * Sizes.MIB;

  private static final int DESCRIPTOR = 1;
  private static final int COMMIT = 2;
  private static final int REVOKE = 5;

  private static final int TAG_FLAGS = 6;
  private static final int TAG_BLOCK_HI = 8;
  private static final int FLAG_ESCAPED = 0x1;
  private static final int FLAG_SAME_UUID = 0x2;
  private static final int FLAG_LAST = 0x8;
  private static final int UUID_SIZE = 16;

  /**
   * A block's new content in the log.
   *
   * @param escaped whether it started with the journal's magic number, which was blanked
   */
  private record Logged(int position, boolean escaped) {}

  private final Volume volume;
  private final Journal journal;
  private final Map<Long, Logged> committed = new HashMap<>();

  // The transaction that is being read. It counts only if its commit block follows.
  private final Map<Long, Logged> logged = new HashMap<>();
  private final Set<Long> revoked = new HashSet<>();

  private int position;
  private int sequence;
  private int steps;

  Replay(Volume volume) throws IOException {
    this.volume = volume;
    journal = new Journal(volume);
    position = journal.start();
    sequence = journal.sequence();
  }

  /** Returns the new content of all blocks that change, those that mark the volume clean too. */
  NavigableMap<Long, byte[]> blocks() throws IOException {
    while (position != 0 && readRecord()) {
      advance();
    }
    NavigableMap<Long, byte[]> blocks = new TreeMap<>();
    for (Map.Entry<Long, Logged> entry : committed.entrySet()) {
      ByteBuffer content = journal.read(entry.getValue().position());
      blocks.put(
          entry.getKey(),
          (entry.getValue().escaped() ? content.putInt(0, Journal.MAGIC_NUMBER) : content).array());
    }
    journal.markEmpty(sequence + 1, blocks);
    long first = Superblock.POSITION / volume.blockSize;
    int offset = Superblock.POSITION % volume.blockSize;
    Struct block =
        new Struct(blocks.getOrDefault(first, volume.transaction.read(first).bytes()).clone());
    Superblock superblock = new Superblock(new Struct(block.copy(offset, Superblock.SIZE)));
    superblock.set(Feature.NEEDS_RECOVERY, false);
    blocks.put(first, block.put(offset, superblock.sealed().bytes()).bytes());
    return blocks;
  }

  /** Returns false at the end of the log. */
  private boolean readRecord() throws IOException {
    ByteBuffer block = journal.read(position);
    if (block.getInt(0) != Journal.MAGIC_NUMBER
        || block.getInt(Journal.BLOCK_SEQUENCE) != sequence) {
      return false;
    }
    switch (block.getInt(Journal.BLOCK_TYPE)) {
      case DESCRIPTOR -> readTags(block);
      case REVOKE -> readRevoked(block);
      case COMMIT -> commit();
      default -> {
        return false;
      }
    }
    if (Math.max(committed.size(), logged.size() + revoked.size()) > MAX_BYTES / volume.blockSize) {
      throw new Refusal(
          Errno.EINVAL,
          "the journal holds more than %s of changes; run e2fsck on the image first"
              .formatted(Sizes.describe(MAX_BYTES)));
    }
    return true;
  }

  private void readTags(ByteBuffer block) throws Refusal {
    int flags = 0;
    for (int at = Journal.HEADER_SIZE;
        (flags & FLAG_LAST) == 0 && at + journal.tagSize() <= journal.usableSize(); ) {
      flags = block.getShort(at + TAG_FLAGS);
      long target =
          unsigned(block, at) | (journal.isWide() ? unsigned(block, at + TAG_BLOCK_HI) << 32 : 0);
      Journal.check(target >= 0 && target < volume.superblock.blockCount());
      advance();
      logged.put(target, new Logged(position, (flags & FLAG_ESCAPED) != 0));
      at += journal.tagSize() + ((flags & FLAG_SAME_UUID) == 0 ? UUID_SIZE : 0);
    }
  }

  private void readRevoked(ByteBuffer block) throws Refusal {
    long end = unsigned(block, Journal.HEADER_SIZE);
    Journal.check(end <= journal.usableSize());
    int size = journal.isWide() ? Long.BYTES : Integer.BYTES;
    for (int at = Journal.HEADER_SIZE + Integer.BYTES; at + size <= end; at += size) {
      revoked.add(journal.isWide() ? block.getLong(at) : unsigned(block, at));
    }
  }

  private void commit() {
    committed.putAll(logged);
    revoked.forEach(committed::remove);
    logged.clear();
    revoked.clear();
    sequence++;
  }

  private void advance() throws Refusal {
    Journal.check(++steps <= journal.length());
    position = journal.after(position);
  }

  private static long unsigned(ByteBuffer block, int at) {
    return Integer.toUnsignedLong(block.getInt(at));
  }
}
