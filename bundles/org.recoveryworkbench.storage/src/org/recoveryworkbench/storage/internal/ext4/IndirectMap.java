package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** The block map of ext2 and ext3: twelve direct pointers, then trees one to three levels deep. */
final class IndirectMap implements BlockMap {
  private static final int DIRECT_POINTERS = 12;
  private static final int POINTERS = Inode.MAP_SIZE / Integer.BYTES;

  private final Volume volume;
  private final Inode inode;
  private final int pointersPerBlock;
  private long visits;

  IndirectMap(Volume volume, Inode inode) {
    this.volume = volume;
    this.inode = inode;
    pointersPerBlock = volume.blockSize / Integer.BYTES;
  }

  @Override
  public long capacity() {
    return firstBlockOf(POINTERS);
  }

  @Override
  public List<Run> runs(long from, long to) throws IOException {
    List<Run> runs = new ArrayList<>();
    Struct root = inode.map();
    visits = 0;
    for (int slot = 0; slot < POINTERS; slot++) {
      Run covered = new Run(firstBlockOf(slot), pointer(root, slot), spanOf(slot), true);
      collect(covered, from, to, runs);
    }
    return runs;
  }

  @Override
  public void assign(List<Run> runs) throws IOException {
    Struct root = inode.map();
    for (Run run : runs) {
      for (long i = 0; i < run.length(); i++) {
        assign(root, run.logical() + i, run.physical() + i);
      }
    }
    inode.setMap(root.bytes());
  }

  @Override
  public void truncate(long from) throws IOException {
    for (Run run : runs(from, capacity())) {
      volume.free(inode, run.physical(), run.length());
    }
    Struct root = inode.map();
    for (int slot = 0; slot < POINTERS; slot++) {
      if (prune(pointer(root, slot), spanOf(slot), from - firstBlockOf(slot))) {
        root.put32(slot * Integer.BYTES, 0);
      }
    }
    inode.setMap(root.bytes());
  }

  /**
   * Walks one pointer, given as the part of the file that it covers and the block that it names.
   */
  private void collect(Run covered, long from, long to, List<Run> runs) throws IOException {
    if (covered.physical() == 0 || covered.clip(from, to).length() <= 0) {
      return;
    }
    if (++visits > volume.superblock.blockCount()) {
      throw Refusal.damaged("the block map of inode %d names blocks twice", inode.number());
    }
    if (covered.length() == 1) {
      covered.appendTo(runs, Long.MAX_VALUE);
      BlockMap.checkCount(runs);
      return;
    }
    Struct table = volume.transaction.read(covered.physical());
    long span = covered.length() / pointersPerBlock;
    for (int slot = 0; slot < pointersPerBlock; slot++) {
      Run child = new Run(covered.logical() + slot * span, pointer(table, slot), span, true);
      collect(child, from, to, runs);
    }
  }

  private void assign(Struct root, long logical, long physical) throws IOException {
    int slot = (int) Math.min(logical, DIRECT_POINTERS);
    while (logical >= firstBlockOf(slot + 1)) {
      slot++;
    }
    long index = logical - firstBlockOf(slot);
    Struct table = root;
    for (long span = spanOf(slot) / pointersPerBlock; span > 0; span /= pointersPerBlock) {
      long block = pointer(table, slot);
      if (block == 0) {
        block = volume.allocateBlock(inode);
        volume.transaction.create(block);
        table.put32(slot * Integer.BYTES, block);
      }
      table = volume.transaction.edit(block);
      slot = (int) (index / span % pointersPerBlock);
    }
    table.put32(slot * Integer.BYTES, physical);
  }

  /** Frees the tables that map none of a pointer's first blocks; true if the pointer must go. */
  private boolean prune(long block, long span, long kept) throws IOException {
    if (block == 0 || kept >= span) {
      return false;
    }
    if (span > 1) {
      Struct table = kept > 0 ? volume.transaction.edit(block) : volume.transaction.read(block);
      long childSpan = span / pointersPerBlock;
      for (int slot = 0; slot < pointersPerBlock; slot++) {
        if (prune(pointer(table, slot), childSpan, kept - slot * childSpan) && kept > 0) {
          table.put32(slot * Integer.BYTES, 0);
        }
      }
      if (kept <= 0) {
        volume.free(inode, block, 1);
      }
    }
    return kept <= 0;
  }

  private long pointer(Struct table, int slot) throws Refusal {
    long block = table.u32(slot * Integer.BYTES);
    if (block != 0) {
      volume.checkBlocks(inode, block, 1);
    }
    return block;
  }

  /** Returns how many blocks of the file one of the inode's own pointers covers. */
  private long spanOf(int slot) {
    return slot < DIRECT_POINTERS ? 1 : spanOf(slot - 1) * pointersPerBlock;
  }

  private long firstBlockOf(int slot) {
    return slot <= DIRECT_POINTERS ? slot : firstBlockOf(slot - 1) + spanOf(slot - 1);
  }
}
