package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** The blocks of a directory by their number within it. */
final class DirectoryBlocks {
  private static final long MAX_BYTES = 64 * Sizes.MIB;

  /** With metadata_csum a block of entries ends in an unused record that holds its checksum. */
  private static final int TAIL_SIZE = 12;

  private static final int TAIL_SIGNATURE = 0xDE00000C;

  private final Volume volume;
  private final NavigableMap<Long, Long> physical = new TreeMap<>();
  private final long owner;

  DirectoryBlocks(Volume volume, Inode inode) throws IOException {
    this.volume = volume;
    owner = inode.number();
    if (inode.has(Inode.FLAG_INLINE_DATA)) {
      return;
    }
    if (inode.size() > MAX_BYTES) {
      throw Refusal.damaged("directory inode %d claims to have %d bytes", owner, inode.size());
    }
    for (Run run : volume.mapOf(inode).runs(0, inode.size() / volume.blockSize)) {
      for (long i = 0; i < run.length(); i++) {
        physical.put(run.logical() + i, run.physical() + i);
      }
    }
  }

  Set<Long> numbers() {
    return physical.keySet();
  }

  Struct read(long number) throws IOException {
    return volume.transaction.read(locate(number));
  }

  Struct edit(long number) throws IOException {
    return volume.transaction.edit(locate(number));
  }

  /** Adds a block of zeros, and returns its number. */
  long append(Inode inode) throws IOException {
    long number = inode.size() / volume.blockSize;
    if (inode.size() + volume.blockSize > MAX_BYTES) {
      throw new Refusal(Errno.ENOSPC, "the directory is full");
    }
    Run run = new Run(number, volume.allocateBlock(inode), 1, true);
    volume.transaction.create(run.physical());
    volume.mapOf(inode).assign(List.of(run));
    inode.setSize((number + 1) * volume.blockSize);
    physical.put(number, run.physical());
    return number;
  }

  /** Returns the entries of a block that is no part of an index. */
  EntryList entriesOf(Struct block) {
    return new EntryList(owner, block, 0, leafEnd());
  }

  /** Returns a block as drivers see it that know no index, from which index blocks hide theirs. */
  EntryList disguiseOf(Struct block) {
    return new EntryList(owner, block, 0, block.size());
  }

  void sealLeaf(Inode inode, Struct block) {
    if (volume.checksums.enabled()) {
      block.put32(leafEnd(), 0).put32(leafEnd() + Integer.BYTES, TAIL_SIGNATURE);
      volume.checksums.seal(inode, block, leafEnd(), block.size() - Integer.BYTES);
    }
  }

  void checkLeaf(Inode inode, Struct block) throws Refusal {
    if (!volume.checksums.isSealed(inode, block, leafEnd(), block.size() - Integer.BYTES)) {
      throw Refusal.damaged("a block of directory inode %d has a wrong checksum", owner);
    }
  }

  private int leafEnd() {
    return volume.blockSize - (volume.checksums.enabled() ? TAIL_SIZE : 0);
  }

  private long locate(long number) throws Refusal {
    Long block = physical.get(number);
    if (block == null) {
      throw Refusal.damaged("directory inode %d lacks its block %d", owner, number);
    }
    return block;
  }
}
