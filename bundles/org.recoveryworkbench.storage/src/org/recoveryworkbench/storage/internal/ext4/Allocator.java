package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import org.recoveryworkbench.storage.internal.ext4.Group.Field;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Transaction;

/**
 * Hands out blocks and inodes, always the lowest that are free. That keeps files whole and a
 * snapshot small, and there is no disk head whose travel could matter.
 */
final class Allocator {
  private final Superblock superblock;
  private final Transaction transaction;
  private final Groups groups;
  private final Checksums checksums;

  // Nothing below these is free, so filling a volume takes linear time.
  private long lowestBlock;
  private long lowestInode;

  // What the superblock has not been told yet.
  private long freedBlocks;
  private long freedInodes;

  Allocator(Superblock superblock, Transaction transaction, Groups groups, Checksums checksums) {
    this.superblock = superblock;
    this.transaction = transaction;
    this.groups = groups;
    this.checksums = checksums;
    reset();
  }

  /** Forgets what a transaction that was rolled back has done. */
  void reset() {
    lowestBlock = superblock.firstDataBlock();
    lowestInode = superblock.firstInode();
    freedBlocks = 0;
    freedInodes = 0;
  }

  /** Brings the totals of a superblock up to date. */
  void settle(Superblock totals) {
    totals.addFree(freedBlocks, freedInodes);
    freedBlocks = 0;
    freedInodes = 0;
  }

  boolean isSettled() {
    return freedBlocks == 0 && freedInodes == 0;
  }

  /** Takes up to {@code most} adjacent blocks, and at least one, for a place in a file. */
  Run allocateBlocks(long logical, long most) throws IOException {
    for (long number = groupOf(lowestBlock); number < superblock.groupCount(); number++) {
      Group group = groups.read(number);
      if (group.get(Field.FREE_BLOCKS) == 0) {
        continue;
      }
      long base = groups.firstBlock(number);
      int size = groups.blockCount(number);
      Bitmap bitmap = editBlockBitmap(group);
      int start = bitmap.next(false, (int) Math.max(0, lowestBlock - base), size);
      int end = bitmap.next(true, start, (int) Math.min(size, start + most));
      if (start == end || end - start > group.get(Field.FREE_BLOCKS)) {
        throw miscounted(group, "blocks");
      }
      if (start < groups.headerBlocks(number) || holdsTables(group, base + start, base + end)) {
        throw Refusal.damaged("the bitmap of group %d marks its own metadata as free", number);
      }
      bitmap.fill(start, end, true);
      storeBlockBitmap(group, bitmap, start - end);
      lowestBlock = base + end;
      return new Run(logical, base + start, end - start, true);
    }
    throw new Refusal(Errno.ENOSPC);
  }

  /** Gives back blocks that lie inside the volume. */
  void freeBlocks(long first, long count) throws IOException {
    for (long block = first; block < first + count; ) {
      Group group = groups.read(groupOf(block));
      long base = groups.firstBlock(group.number());
      int start = (int) (block - base);
      int end = (int) Math.min(groups.blockCount(group.number()), first + count - base);
      Bitmap bitmap = editBlockBitmap(group);
      if (bitmap.next(false, start, end) < end) {
        throw Refusal.damaged("a file uses blocks from %d on that are marked as free", block);
      }
      bitmap.fill(start, end, false);
      storeBlockBitmap(group, bitmap, end - start);
      block = base + end;
    }
    lowestBlock = Math.min(lowestBlock, first);
  }

  long allocateInode(boolean directory) throws IOException {
    int size = superblock.inodesPerGroup();
    for (long number = (lowestInode - 1) / size; number < superblock.groupCount(); number++) {
      Group group = groups.read(number);
      if (group.get(Field.FREE_INODES) == 0) {
        continue;
      }
      Bitmap bitmap = editInodeBitmap(group);
      int index = bitmap.next(false, (int) Math.max(0, lowestInode - 1 - number * size), size);
      if (index == size) {
        throw miscounted(group, "inodes");
      }
      bitmap.fill(index, index + 1, true);
      group.add(Field.DIRECTORIES, directory ? 1 : 0);
      group.set(
          Field.NEVER_USED_INODES, Math.min(group.get(Field.NEVER_USED_INODES), size - index - 1));
      storeInodeBitmap(group, bitmap, -1);
      long inode = number * size + index + 1;
      lowestInode = inode + 1;
      return inode;
    }
    throw new Refusal(Errno.ENOSPC, "all %d inodes are in use".formatted(superblock.inodeCount()));
  }

  /** Takes the inodes of a new volume that have fixed roles. One of them is the root directory. */
  void reserveFirstInodes() throws IOException {
    lowestInode = 1;
    for (long inode = 1; inode < superblock.firstInode(); inode++) {
      allocateInode(inode == Inode.ROOT);
    }
  }

  void freeInode(long inode, boolean directory) throws IOException {
    Group group = groups.read((inode - 1) / superblock.inodesPerGroup());
    int index = (int) ((inode - 1) % superblock.inodesPerGroup());
    Bitmap bitmap = editInodeBitmap(group);
    if (!bitmap.isSet(index)) {
      throw Refusal.damaged("inode %d is in use but marked as free", inode);
    }
    bitmap.fill(index, index + 1, false);
    group.add(Field.DIRECTORIES, directory ? -1 : 0);
    storeInodeBitmap(group, bitmap, 1);
    lowestInode = Math.min(lowestInode, inode);
  }

  /** Returns a group's block bitmap, which is made now if it was left uninitialised. */
  Bitmap editBlockBitmap(Group group) throws IOException {
    long block = bitmapBlock(group, Field.BLOCK_BITMAP);
    if (!superblock.hasLazyGroups() || !group.has(Group.BLOCKS_UNINITIALISED)) {
      return new Bitmap(transaction.edit(block).bytes());
    }
    return createBlockBitmap(group);
  }

  /** Makes the block bitmap of a group that holds nothing but its own metadata. */
  Bitmap createBlockBitmap(Group group) throws IOException {
    Bitmap bitmap = new Bitmap(transaction.create(group.get(Field.BLOCK_BITMAP)).bytes());
    long base = groups.firstBlock(group.number());
    markInGroup(group, bitmap, base, groups.headerBlocks(group.number()));
    markInGroup(group, bitmap, group.get(Field.BLOCK_BITMAP), 1);
    markInGroup(group, bitmap, group.get(Field.INODE_BITMAP), 1);
    markInGroup(group, bitmap, group.get(Field.INODE_TABLE), groups.inodeTableBlocks());
    bitmap.pad(groups.blockCount(group.number()));
    group.setFlag(Group.BLOCKS_UNINITIALISED, false);
    return bitmap;
  }

  Bitmap createInodeBitmap(Group group) throws IOException {
    Bitmap bitmap = new Bitmap(transaction.create(group.get(Field.INODE_BITMAP)).bytes());
    bitmap.pad(superblock.inodesPerGroup());
    group.setFlag(Group.INODES_UNINITIALISED, false);
    return bitmap;
  }

  /** Counts more of a group's blocks and inodes as free. The caller writes the group. */
  void countFree(Group group, long blocks, long inodes) {
    group.add(Field.FREE_BLOCKS, blocks);
    group.add(Field.FREE_INODES, inodes);
    freedBlocks += blocks;
    freedInodes += inodes;
  }

  /** Stores a group whose block bitmap now has {@code freed} more free blocks. */
  void storeBlockBitmap(Group group, Bitmap bitmap, long freed) throws IOException {
    countFree(group, freed, 0);
    store(group, bitmap, Field.BLOCK_BITMAP_CHECKSUM, superblock.blocksPerGroup());
  }

  /** Stores a group whose inode bitmap now has {@code freed} more free inodes. */
  void storeInodeBitmap(Group group, Bitmap bitmap, long freed) throws IOException {
    countFree(group, 0, freed);
    store(group, bitmap, Field.INODE_BITMAP_CHECKSUM, superblock.inodesPerGroup());
  }

  private Bitmap editInodeBitmap(Group group) throws IOException {
    long block = bitmapBlock(group, Field.INODE_BITMAP);
    if (!superblock.hasLazyGroups() || !group.has(Group.INODES_UNINITIALISED)) {
      return new Bitmap(transaction.edit(block).bytes());
    }
    return createInodeBitmap(group);
  }

  private void store(Group group, Bitmap bitmap, Field checksum, int bits) throws IOException {
    if (checksums.enabled()) {
      group.set(checksum, Checksums.crc32c(checksums.seed(), bitmap.bytes(), bits / Byte.SIZE));
    }
    groups.write(group);
  }

  private long bitmapBlock(Group group, Field field) throws Refusal {
    long block = group.get(field);
    if (block <= superblock.firstDataBlock() || block >= superblock.blockCount()) {
      throw Refusal.damaged("a bitmap of group %d lies outside the file system", group.number());
    }
    return block;
  }

  private void markInGroup(Group group, Bitmap bitmap, long first, long count) {
    long start = first - groups.firstBlock(group.number());
    int size = groups.blockCount(group.number());
    if (start >= 0 && start < size) {
      bitmap.fill((int) start, (int) Math.min(size, start + count), true);
    }
  }

  private boolean holdsTables(Group group, long first, long end) {
    long table = group.get(Field.INODE_TABLE);
    return first < table + groups.inodeTableBlocks() && table < end;
  }

  private long groupOf(long block) {
    return (block - superblock.firstDataBlock()) / superblock.blocksPerGroup();
  }

  private static Refusal miscounted(Group group, String what) {
    return Refusal.damaged(
        "the bitmap of group %d disagrees with its count of free %s", group.number(), what);
  }
}
