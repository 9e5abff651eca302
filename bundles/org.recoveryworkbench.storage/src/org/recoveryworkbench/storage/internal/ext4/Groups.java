package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Transaction;
import org.recoveryworkbench.storage.internal.vfs.Units;

/** Where the block groups and their descriptors lie, and access to the descriptors. */
final class Groups {
  private final Superblock superblock;
  private final Transaction transaction;
  private final Checksums checksums;
  private final int uuidCrc16;

  Groups(Superblock superblock, Transaction transaction, Checksums checksums) {
    this.superblock = superblock;
    this.transaction = transaction;
    this.checksums = checksums;
    byte[] uuid = superblock.uuid();
    uuidCrc16 = Checksums.crc16(0xFFFF, uuid, 0, uuid.length);
  }

  long firstBlock(long group) {
    return superblock.firstDataBlock() + group * superblock.blocksPerGroup();
  }

  /** Returns the number of blocks in a group. The last one may be short. */
  int blockCount(long group) {
    return (int) Math.min(superblock.blocksPerGroup(), superblock.blockCount() - firstBlock(group));
  }

  int inodeTableBlocks() {
    long bytes = (long) superblock.inodesPerGroup() * superblock.inodeSize();
    return (int) Units.count(bytes, superblock.blockSize());
  }

  /** Returns the size of the table of all descriptors, without its room to grow. */
  long descriptorBlocks() {
    return Units.count(superblock.groupCount(), descriptorsPerBlock());
  }

  /** Returns the blocks at a group's start that hold copies of the superblock and descriptors. */
  long headerBlocks(long group) {
    int copies = hasSuperblock(group) ? 1 : 0;
    if (isInMetaGroup(group)) {
      long index = group % descriptorsPerBlock();
      return copies + (index <= 1 || index == descriptorsPerBlock() - 1 ? 1 : 0);
    }
    long table =
        superblock.has(Feature.META_BG)
            ? superblock.fields().u32(Superblock.FIRST_META_BG)
            : descriptorBlocks() + superblock.reservedDescriptorBlocks();
    return copies * (1 + table);
  }

  /** Returns where a block of the primary table of descriptors lies. */
  long descriptorBlock(long index) {
    return Superblock.POSITION / superblock.blockSize() + 1 + index;
  }

  /** Returns the groups that keep a backup of the superblock and the descriptors. */
  List<Long> withBackups() {
    return LongStream.range(1, superblock.groupCount())
        .filter(this::hasSuperblock)
        .boxed()
        .toList();
  }

  private boolean hasSuperblock(long group) {
    if (superblock.has(Feature.SPARSE_SUPER2)) {
      return group == 0
          || group == superblock.fields().u32(Superblock.BACKUP_GROUPS)
          || group == superblock.fields().u32(Superblock.BACKUP_GROUPS + Integer.BYTES);
    }
    return group <= 1
        || !superblock.has(Feature.SPARSE_SUPER)
        || isPowerOf(group, 3)
        || isPowerOf(group, 5)
        || isPowerOf(group, 7);
  }

  Group read(long number) throws IOException {
    Group group = new Group(number, transaction.get(position(number), superblock.descriptorSize()));
    if (superblock.hasLazyGroups() && group.fields().u16(Group.CHECKSUM) != checksum(group)) {
      throw Refusal.damaged("the descriptor of group %d has a wrong checksum", number);
    }
    return group;
  }

  void write(Group group) throws IOException {
    if (superblock.hasLazyGroups()) {
      group.fields().put16(Group.CHECKSUM, checksum(group));
    }
    transaction.put(position(group.number()), group.fields());
  }

  private int checksum(Group group) {
    Struct fields = group.fields();
    if (checksums.enabled()) {
      Struct unsealed = new Struct(fields.bytes().clone()).put16(Group.CHECKSUM, 0);
      int start = Checksums.crc32c(checksums.seed(), group.number(), Integer.BYTES);
      return Checksums.crc32c(start, unsealed.bytes(), unsealed.size()) & 0xFFFF;
    }
    byte[] number = new Struct(Integer.BYTES).put32(0, group.number()).bytes();
    int crc = Checksums.crc16(uuidCrc16, number, 0, number.length);
    crc = Checksums.crc16(crc, fields.bytes(), 0, Group.CHECKSUM);
    return Checksums.crc16(crc, fields.bytes(), Group.CHECKSUM + Short.BYTES, fields.size());
  }

  private long position(long group) {
    long index = group % descriptorsPerBlock();
    long first = group - index;
    long block =
        isInMetaGroup(group) && first > 0
            ? firstBlock(first) + (hasSuperblock(first) ? 1 : 0)
            : descriptorBlock(group / descriptorsPerBlock());
    return block * superblock.blockSize() + index * superblock.descriptorSize();
  }

  private boolean isInMetaGroup(long group) {
    return superblock.has(Feature.META_BG)
        && group / descriptorsPerBlock() >= superblock.fields().u32(Superblock.FIRST_META_BG);
  }

  int descriptorsPerBlock() {
    return superblock.blockSize() / superblock.descriptorSize();
  }

  private static boolean isPowerOf(long number, int base) {
    long power = base;
    while (power < number) {
      power *= base;
    }
    return power == number;
  }
}
