package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.OptionalLong;
import org.recoveryworkbench.storage.internal.ext4.Group.Field;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Transaction;

/** Lays out empty block groups, each with its own bitmaps and inode table. */
final class GroupLayout {
  /** mke2fs drops a last group that would have fewer blocks left for data. */
  private static final int MIN_DATA_BLOCKS = 50;

  private final Volume volume;
  private final Superblock superblock;
  private final Groups groups;

  GroupLayout(Volume volume) {
    this.volume = volume;
    superblock = volume.superblock;
    groups = volume.groups;
  }

  /** Returns a smaller size for a volume whose last group is too short to be worth its metadata. */
  OptionalLong blocksWithoutStuntedGroup() {
    long last = superblock.groupCount() - 1;
    boolean stunted = last > 0 && groups.blockCount(last) < metadataBlocks(last) + MIN_DATA_BLOCKS;
    return stunted ? OptionalLong.of(groups.firstBlock(last)) : OptionalLong.empty();
  }

  /** Adds a group whose blocks are zeros. Where it may, it writes nothing but the descriptor. */
  void add(long number) throws IOException {
    Group group = new Group(number, new Struct(superblock.descriptorSize()));
    long first = groups.firstBlock(number) + groups.headerBlocks(number);
    group.set(Field.BLOCK_BITMAP, first);
    group.set(Field.INODE_BITMAP, first + 1);
    group.set(Field.INODE_TABLE, first + 2);
    boolean lazy = superblock.hasLazyGroups();
    if (lazy) {
      group.setFlag(Group.INODES_UNINITIALISED | Group.BLOCKS_UNINITIALISED, true);
      group.setFlag(Group.INODE_TABLE_ZEROED, true);
      group.set(Field.NEVER_USED_INODES, superblock.inodesPerGroup());
    }
    Allocator allocator = volume.allocator;
    allocator.countFree(
        group, groups.blockCount(number) - metadataBlocks(number), superblock.inodesPerGroup());
    groups.write(group);
    // e2fsck insists on a real bitmap for the last group.
    if (!lazy || number == superblock.groupCount() - 1) {
      allocator.storeBlockBitmap(group, allocator.createBlockBitmap(group), 0);
    }
    if (!lazy) {
      allocator.storeInodeBitmap(group, allocator.createInodeBitmap(group), 0);
    }
  }

  /** Copies the superblock and the descriptors to the groups that keep a backup. */
  void writeBackups() throws IOException {
    Transaction transaction = volume.transaction;
    for (long group : groups.withBackups()) {
      long first = groups.firstBlock(group);
      Superblock copy = new Superblock(transaction.get(Superblock.POSITION, Superblock.SIZE));
      copy.fields().put16(Superblock.BLOCK_GROUP, group);
      transaction.create(first).put(0, copy.sealed().bytes());
      for (long i = 0; i < groups.descriptorBlocks(); i++) {
        transaction
            .create(first + 1 + i)
            .put(0, transaction.read(groups.descriptorBlock(i)).bytes());
      }
    }
  }

  private long metadataBlocks(long group) {
    return groups.headerBlocks(group) + 2 + groups.inodeTableBlocks();
  }
}
