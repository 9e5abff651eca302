package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Transaction;

/** An open image: its blocks and inodes, with the changes of the operation under way. */
final class Volume {
  final BlockDevice device;
  final Superblock superblock;
  final int blockSize;
  final Transaction transaction;
  final Checksums checksums;
  final Groups groups;
  final Allocator allocator;

  private final Clock clock;

  /** Takes a valid superblock, which gives the geometry from now on. */
  Volume(BlockDevice device, Superblock superblock, Clock clock) {
    this.device = device;
    this.superblock = superblock;
    this.clock = clock;
    blockSize = superblock.blockSize();
    transaction = new Transaction(device, blockSize);
    checksums = new Checksums(superblock);
    groups = new Groups(superblock, transaction, checksums);
    allocator = new Allocator(superblock, transaction, groups, checksums);
  }

  /** Opens an image as it is once its journal is replayed, without writing to it. */
  static Volume open(BlockDevice device, Clock clock) throws IOException {
    Volume stored = openAsStored(device, clock);
    if (!stored.superblock.has(Feature.NEEDS_RECOVERY)) {
      return stored;
    }
    return openAsStored(
        new ReplayedDevice(device, stored.blockSize, new Replay(stored).blocks()), clock);
  }

  private static Volume openAsStored(BlockDevice device, Clock clock) throws IOException {
    Superblock superblock =
        Superblock.find(device)
            .orElseThrow(() -> new Refusal(Errno.EINVAL, "there is no ext4 superblock"));
    superblock.validate(device.size());
    return new Volume(device, superblock, clock);
  }

  long now() {
    return clock.instant().getEpochSecond();
  }

  Inode readInode(long number) throws IOException {
    Inode inode = new Inode(number, transaction.get(inodePosition(number), superblock.inodeSize()));
    if (!inode.isWellFormed() || inode.type() == FileType.UNKNOWN || inode.links() == 0) {
      throw Refusal.damaged("inode %d is deleted or malformed", number);
    }
    if (checksums.enabled() && !inode.seal(checksums.seed(inode))) {
      throw Refusal.damaged("inode %d has a wrong checksum", number);
    }
    return inode;
  }

  void writeInode(Inode inode) throws IOException {
    if (checksums.enabled()) {
      inode.seal(checksums.seed(inode));
    }
    transaction.put(inodePosition(inode.number()), inode.fields());
  }

  /** Frees an inode that no name leads to, with all its blocks. */
  void delete(Inode inode) throws IOException {
    if (FileData.hasMap(this, inode)) {
      mapOf(inode).truncate(0);
    }
    if (inode.attributeBlock() != 0) {
      new Attributes(this, inode).releaseBlock();
    }
    if (inode.number() >= superblock.firstInode()) {
      allocator.freeInode(inode.number(), inode.isDirectory());
    }
    writeInode(new Inode(inode.number(), new Struct(superblock.inodeSize())));
  }

  /** Returns a new inode with an empty block map. It is not written yet. */
  Inode newInode(long number, FileType type, int mode) {
    Inode inode = Inode.create(number, superblock.inodeSize(), type, mode, now());
    clearMap(inode);
    return inode;
  }

  /** Gives an inode that owns no blocks an empty map of the volume's preferred kind. */
  void clearMap(Inode inode) {
    boolean extents = superblock.has(Feature.EXTENT);
    inode.setFlag(Inode.FLAG_EXTENTS, extents);
    inode.setMap(extents ? ExtentTree.emptyRoot() : new byte[0]);
  }

  BlockMap mapOf(Inode inode) {
    return inode.has(Inode.FLAG_EXTENTS)
        ? new ExtentTree(this, inode)
        : new IndirectMap(this, inode);
  }

  /** Takes blocks for a range of a file, and charges them to its inode. */
  List<Run> allocate(Inode owner, long from, long to) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (long next = from; next < to; next = runs.get(runs.size() - 1).end()) {
      runs.add(allocator.allocateBlocks(next, to - next));
    }
    owner.addBlocks(to - from, blockSize);
    return runs;
  }

  long allocateBlock(Inode owner) throws IOException {
    return allocate(owner, 0, 1).get(0).physical();
  }

  void free(Inode owner, long first, long count) throws IOException {
    allocator.freeBlocks(first, count);
    owner.addBlocks(-count, blockSize);
  }

  /** Refuses blocks that an inode names unless they lie inside the volume. */
  void checkBlocks(Inode owner, long first, long count) throws Refusal {
    if (first <= superblock.firstDataBlock() || first + count > superblock.blockCount()) {
      throw Refusal.damaged(
          "inode %d uses block %d, but there are %d",
          owner.number(), first + count - 1, superblock.blockCount());
    }
  }

  void editSuperblock(Consumer<Superblock> edit) throws IOException {
    Superblock current = new Superblock(transaction.get(Superblock.POSITION, Superblock.SIZE));
    edit.accept(current);
    transaction.put(Superblock.POSITION, current.sealed());
  }

  /** Turns on a feature that a kernel turns on at its first use. */
  void require(Feature feature) throws IOException {
    if (!superblock.has(feature)) {
      editSuperblock(current -> current.set(feature, true));
    }
  }

  void commit() throws IOException {
    if (!allocator.isSettled()) {
      editSuperblock(allocator::settle);
    }
    transaction.commit();
  }

  /** Drops all changes, and tells whether there were any. */
  boolean rollBack() {
    boolean changed = transaction.rollBack();
    if (changed) {
      allocator.reset();
    }
    return changed;
  }

  private long inodePosition(long number) throws IOException {
    if (number < 1 || number > superblock.inodeCount()) {
      throw Refusal.damaged("inode %d is named, but there are %d", number, superblock.inodeCount());
    }
    long group = (number - 1) / superblock.inodesPerGroup();
    long table = groups.read(group).get(Group.Field.INODE_TABLE);
    if (table <= superblock.firstDataBlock()
        || table > superblock.blockCount() - groups.inodeTableBlocks()) {
      throw Refusal.damaged("the inode table of group %d lies outside the file system", group);
    }
    return table * blockSize + (number - 1) % superblock.inodesPerGroup() * superblock.inodeSize();
  }
}
