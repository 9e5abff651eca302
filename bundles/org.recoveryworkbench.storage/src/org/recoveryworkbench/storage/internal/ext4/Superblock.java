package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Units;

/** The superblock: a volume's geometry and features. */
final class Superblock {
  static final int POSITION = 1024;
  static final int SIZE = 1024;
  static final int OLD_INODE_SIZE = 128;
  static final int OLD_FIRST_INODE = 11;

  static final int INODES_COUNT = 0x00;
  static final int BLOCKS_COUNT = 0x04;
  static final int FREE_BLOCKS_COUNT = 0x0C;
  static final int FREE_INODES_COUNT = 0x10;
  static final int FIRST_DATA_BLOCK = 0x14;
  static final int LOG_BLOCK_SIZE = 0x18;
  static final int LOG_CLUSTER_SIZE = 0x1C;
  static final int BLOCKS_PER_GROUP = 0x20;
  static final int CLUSTERS_PER_GROUP = 0x24;
  static final int INODES_PER_GROUP = 0x28;
  static final int MOUNT_TIME = 0x2C;
  static final int WRITE_TIME = 0x30;
  static final int MOUNT_COUNT = 0x34;
  static final int MAX_MOUNT_COUNT = 0x36;
  static final int MAGIC = 0x38;
  static final int STATE = 0x3A;
  static final int ERRORS = 0x3C;
  static final int LAST_CHECK = 0x40;
  static final int REVISION = 0x4C;
  static final int FIRST_INODE = 0x54;
  static final int INODE_SIZE = 0x58;
  static final int BLOCK_GROUP = 0x5A;
  static final int UUID = 0x68;
  static final int RESERVED_GDT_BLOCKS = 0xCE;
  static final int JOURNAL_INODE = 0xE0;
  static final int HASH_SEED = 0xEC;
  static final int HASH_VERSION = 0xFC;
  static final int DESCRIPTOR_SIZE = 0xFE;
  static final int FIRST_META_BG = 0x104;
  static final int MKFS_TIME = 0x108;
  private static final int BLOCKS_COUNT_HI = 0x150;
  static final int FREE_BLOCKS_COUNT_HI = 0x158;
  static final int MIN_EXTRA_ISIZE = 0x15C;
  static final int WANT_EXTRA_ISIZE = 0x15E;
  static final int FLAGS = 0x160;
  static final int OVERHEAD_CLUSTERS = 0x248;
  static final int BACKUP_GROUPS = 0x24C;
  static final int CHECKSUM_SEED = 0x270;
  static final int CHECKSUM = 0x3FC;

  static final int MAGIC_NUMBER = 0xEF53;
  static final int FLAG_UNSIGNED_HASH = 0x2;

  private static final int MAX_LOG_BLOCK_SIZE = 5;
  private static final int MIN_BLOCKS_PER_GROUP = 256;
  private static final int MAX_GROUPS = 1 << 17;
  private static final int OLD_DESCRIPTOR_SIZE = 32;

  private final Struct fields;

  Superblock(Struct fields) {
    this.fields = fields;
  }

  /** Reads the superblock, if the source has one. It is not {@linkplain #validate validated}. */
  static Optional<Superblock> find(ByteSource source) throws IOException {
    if (source.size() < POSITION + SIZE) {
      return Optional.empty();
    }
    Struct fields = Struct.read(source, POSITION, SIZE);
    boolean found = fields.u16(MAGIC) == MAGIC_NUMBER;
    return found ? Optional.of(new Superblock(fields)) : Optional.empty();
  }

  Struct fields() {
    return fields;
  }

  /** Returns the oldest file system that has all the features in use, as blkid does. */
  String type() {
    int ext3Incompatible = Feature.FILETYPE.bit | Feature.NEEDS_RECOVERY.bit | Feature.META_BG.bit;
    int ext3ReadOnly = Feature.SPARSE_SUPER.bit | Feature.LARGE_FILE.bit;
    if ((bits(Feature.Field.INCOMPATIBLE) & ~ext3Incompatible) != 0
        || (bits(Feature.Field.READ_ONLY_COMPATIBLE) & ~ext3ReadOnly) != 0) {
      return "ext4";
    }
    return has(Feature.HAS_JOURNAL) ? "ext3" : "ext2";
  }

  boolean has(Feature feature) {
    return (bits(feature.field) & feature.bit) != 0;
  }

  void set(Feature feature, boolean on) {
    int others = bits(feature.field) & ~feature.bit;
    fields.put32(feature.field.offset, on ? others | feature.bit : others);
  }

  int blockSize() {
    return 1024 << fields.bits32(LOG_BLOCK_SIZE);
  }

  /** Returns the bytes that one bit of a block bitmap stands for. */
  long clusterSize() {
    return has(Feature.BIGALLOC) ? 1024L << (fields.u8(LOG_CLUSTER_SIZE) & 31) : blockSize();
  }

  long blockCount() {
    return wide(BLOCKS_COUNT, BLOCKS_COUNT_HI);
  }

  void setBlockCount(long count) {
    setWide(BLOCKS_COUNT, BLOCKS_COUNT_HI, count);
  }

  long firstDataBlock() {
    return fields.u32(FIRST_DATA_BLOCK);
  }

  int blocksPerGroup() {
    return fields.bits32(BLOCKS_PER_GROUP);
  }

  int inodesPerGroup() {
    return fields.bits32(INODES_PER_GROUP);
  }

  long inodeCount() {
    return fields.u32(INODES_COUNT);
  }

  /** Returns the first inode that is not reserved. */
  long firstInode() {
    return fields.u32(REVISION) == 0 ? OLD_FIRST_INODE : fields.u32(FIRST_INODE);
  }

  int inodeSize() {
    return fields.u32(REVISION) == 0 ? OLD_INODE_SIZE : fields.u16(INODE_SIZE);
  }

  int descriptorSize() {
    return has(Feature.SIXTY_FOUR_BIT) ? fields.u16(DESCRIPTOR_SIZE) : OLD_DESCRIPTOR_SIZE;
  }

  /** Returns the blocks that are kept free after each table of descriptors, for it to grow into. */
  int reservedDescriptorBlocks() {
    return fields.u16(RESERVED_GDT_BLOCKS);
  }

  long groupCount() {
    return Units.count(blockCount() - firstDataBlock(), blocksPerGroup());
  }

  byte[] uuid() {
    return fields.copy(UUID, 16);
  }

  /** Tells whether groups may leave their bitmaps and inode tables uninitialised. */
  boolean hasLazyGroups() {
    return has(Feature.UNINIT_BG) || has(Feature.METADATA_CSUM);
  }

  /** Changes the totals, which are only a hint: those of a mounted volume are stale. */
  void addFree(long blocks, long inodes) {
    long freeBlocks = wide(FREE_BLOCKS_COUNT, FREE_BLOCKS_COUNT_HI) + blocks;
    setWide(FREE_BLOCKS_COUNT, FREE_BLOCKS_COUNT_HI, Math.max(0, freeBlocks));
    fields.put32(FREE_INODES_COUNT, Math.max(0, fields.u32(FREE_INODES_COUNT) + inodes));
  }

  void countMount(long now) {
    fields
        .put16(MOUNT_COUNT, fields.u16(MOUNT_COUNT) + 1)
        .put32(MOUNT_TIME, now)
        .put32(WRITE_TIME, now);
  }

  /** Returns the fields with their checksum brought up to date. */
  Struct sealed() {
    return has(Feature.METADATA_CSUM) ? fields.put32(CHECKSUM, checksum()) : fields;
  }

  Optional<String> whyReadOnly() {
    for (Feature feature :
        List.of(Feature.SHARED_BLOCKS, Feature.READ_ONLY, Feature.BIGALLOC, Feature.EA_INODE)) {
      if (has(feature)) {
        return Optional.of("an image with the feature " + feature.label() + " can only be read");
      }
    }
    int unknown = unknownBits(Feature.Field.READ_ONLY_COMPATIBLE);
    return unknown == 0
        ? Optional.empty()
        : Optional.of("the image has unknown features 0x%x".formatted(unknown));
  }

  /** Refuses what {@code ext4_fill_super} refuses, so that all arithmetic on the fields is safe. */
  void validate(long deviceSize) throws Refusal {
    int unknown = unknownBits(Feature.Field.INCOMPATIBLE);
    if (unknown != 0) {
      throw new Refusal(
          Errno.EINVAL,
          "an ext4 image with unknown features 0x%x cannot be read".formatted(unknown));
    }
    check(!has(Feature.METADATA_CSUM) || fields.bits32(CHECKSUM) == checksum(), "checksum");
    check(fields.u32(LOG_BLOCK_SIZE) <= MAX_LOG_BLOCK_SIZE, "block size");
    int bitsPerBlock = blockSize() * Byte.SIZE;
    check(isPowerOfTwo(inodeSize(), OLD_INODE_SIZE, blockSize()), "inode size");
    check(isPowerOfTwo(descriptorSize(), OLD_DESCRIPTOR_SIZE, SIZE), "group descriptor size");
    check(blocksPerGroup() >= MIN_BLOCKS_PER_GROUP, "number of blocks per group");
    check(has(Feature.BIGALLOC) || blocksPerGroup() <= bitsPerBlock, "number of blocks per group");
    check(inodesPerGroup() > 0 && inodesPerGroup() <= bitsPerBlock, "number of inodes per group");
    check(firstDataBlock() <= 1 && blockCount() > firstDataBlock(), "number of blocks");
    if (blockCount() > deviceSize / blockSize()) {
      throw new Refusal(
          Errno.EINVAL,
          "the file system has %d blocks of %d bytes, but its partition holds only %d"
              .formatted(blockCount(), blockSize(), deviceSize / blockSize()));
    }
    check(groupCount() <= MAX_GROUPS, "number of groups");
    check(inodeCount() == groupCount() * inodesPerGroup(), "number of inodes");
    check(firstInode() >= OLD_FIRST_INODE, "first inode");
  }

  private static boolean isPowerOfTwo(int value, int least, int most) {
    return Integer.bitCount(value) == 1 && value >= least && value <= most;
  }

  private static void check(boolean valid, String field) throws Refusal {
    if (!valid) {
      throw Refusal.damaged("the ext4 superblock has a wrong %s", field);
    }
  }

  private int checksum() {
    return Checksums.crc32c(~0, fields.bytes(), CHECKSUM);
  }

  private int bits(Feature.Field field) {
    return fields.bits32(field.offset);
  }

  private int unknownBits(Feature.Field field) {
    int unknown = bits(field);
    for (Feature feature : Feature.values()) {
      unknown &= feature.field == field ? ~feature.bit : ~0;
    }
    return unknown;
  }

  private long wide(int low, int high) {
    return fields.u32(low) | (has(Feature.SIXTY_FOUR_BIT) ? fields.u32(high) << 32 : 0);
  }

  private void setWide(int low, int high, long value) {
    fields.put32(low, value);
    if (has(Feature.SIXTY_FOUR_BIT)) {
      fields.put32(high, value >> 32);
    }
  }
}
