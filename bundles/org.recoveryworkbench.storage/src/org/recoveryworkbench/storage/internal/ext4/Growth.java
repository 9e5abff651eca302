package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Units;

/** Makes a volume larger, as resize2fs does when no table has to move. */
final class Growth {
  private static final long RESIZE_INODE = 7;

  /** The slot of the resize inode's block map that is in use: the doubly indirect one. */
  private static final int RESIZE_POINTER = 13 * Integer.BYTES;

  private final Volume old;
  private final Clock clock;

  Growth(Volume old, Clock clock) {
    this.old = old;
    this.clock = clock;
  }

  void growTo(long size) throws IOException {
    long blocks = size / old.blockSize;
    checkPossible(blocks);
    Volume grown = plan(blocks);
    OptionalLong trimmed = new GroupLayout(grown).blocksWithoutStuntedGroup();
    if (trimmed.isPresent()) {
      grown = plan(Math.max(trimmed.getAsLong(), old.superblock.blockCount()));
    }
    if (grown.superblock.blockCount() > old.superblock.blockCount()) {
      apply(grown);
    }
  }

  private void checkPossible(long blocks) throws Refusal {
    Optional<String> whyReadOnly = old.superblock.whyReadOnly();
    if (whyReadOnly.isPresent()) {
      throw new Refusal(Errno.EROFS, whyReadOnly.get());
    }
    if (blocks < old.superblock.blockCount()) {
      throw new Refusal(Errno.EOPNOTSUPP, "a file system cannot be made smaller");
    }
    for (Feature feature : List.of(Feature.META_BG, Feature.SPARSE_SUPER2)) {
      if (old.superblock.has(feature)) {
        throw new Refusal(
            Errno.EOPNOTSUPP, "an image with the feature " + feature.label() + " cannot grow");
      }
    }
    long groups =
        (old.groups.descriptorBlocks() + old.superblock.reservedDescriptorBlocks())
            * old.groups.descriptorsPerBlock();
    long most = Math.min(old.groups.firstBlock(groups), 0xFFFFFFFFL);
    if (blocks > most) {
      throw new Refusal(
          Errno.EOPNOTSUPP,
          "this file system has room for the descriptors of only "
              + Sizes.describe(most * old.blockSize));
    }
  }

  private Volume plan(long blocks) throws Refusal {
    Superblock superblock = new Superblock(new Struct(old.superblock.fields().bytes().clone()));
    superblock.setBlockCount(blocks);
    long added =
        Units.count(superblock.groupCount(), old.groups.descriptorsPerBlock())
            - old.groups.descriptorBlocks();
    superblock
        .fields()
        .put32(Superblock.INODES_COUNT, superblock.groupCount() * superblock.inodesPerGroup())
        .put16(Superblock.RESERVED_GDT_BLOCKS, superblock.reservedDescriptorBlocks() - added)
        .put32(Superblock.OVERHEAD_CLUSTERS, 0);
    superblock.sealed();
    superblock.validate(old.device.size());
    return new Volume(old.device, superblock, clock);
  }

  private void apply(Volume grown) throws IOException {
    long oldEnd = old.superblock.blockCount();
    grown.device.zero(
        oldEnd * grown.blockSize, (grown.superblock.blockCount() - oldEnd) * grown.blockSize);
    grown.transaction.put(Superblock.POSITION, grown.superblock.fields());
    for (long i = old.groups.descriptorBlocks(); i < grown.groups.descriptorBlocks(); i++) {
      grown.transaction.create(grown.groups.descriptorBlock(i));
    }
    extendLastGroup(grown);
    GroupLayout layout = new GroupLayout(grown);
    for (long group = old.superblock.groupCount(); group < grown.superblock.groupCount(); group++) {
      layout.add(group);
    }
    if (grown.superblock.has(Feature.RESIZE_INODE)) {
      rebuildResizeInode(grown);
    }
    layout.writeBackups();
    grown.commit();
  }

  private void extendLastGroup(Volume grown) throws IOException {
    Group last = grown.groups.read(old.superblock.groupCount() - 1);
    int from = old.groups.blockCount(last.number());
    int to = grown.groups.blockCount(last.number());
    Bitmap bitmap = grown.allocator.editBlockBitmap(last);
    bitmap.fill(from, to, false);
    grown.allocator.storeBlockBitmap(last, bitmap, to - from);
  }

  /** It owns the blocks kept for more descriptors, each of which lists its own backups. */
  private static void rebuildResizeInode(Volume grown) throws IOException {
    Inode inode = grown.readInode(RESIZE_INODE);
    long tableBlock = inode.map().u32(RESIZE_POINTER);
    grown.checkBlocks(inode, tableBlock, 1);
    Struct table = grown.transaction.create(tableBlock);
    int pointers = grown.blockSize / Integer.BYTES;
    List<Long> backups = grown.groups.withBackups();
    long reserved = grown.superblock.reservedDescriptorBlocks();
    if (backups.size() > pointers || reserved > pointers) {
      throw Refusal.damaged("the resize inode cannot list the blocks that the superblock reserves");
    }
    for (long i = 0; i < reserved; i++) {
      long index = grown.groups.descriptorBlocks() + i;
      long block = grown.groups.descriptorBlock(index);
      table.put32((int) (index % pointers) * Integer.BYTES, block);
      Struct copies = grown.transaction.create(block);
      for (int slot = 0; slot < backups.size(); slot++) {
        copies.put32(
            slot * Integer.BYTES, block + backups.get(slot) * grown.superblock.blocksPerGroup());
      }
    }
    inode.addBlocks(
        1 + reserved * (1 + backups.size()) - inode.blocks(grown.blockSize), grown.blockSize);
    grown.writeInode(inode);
  }
}
