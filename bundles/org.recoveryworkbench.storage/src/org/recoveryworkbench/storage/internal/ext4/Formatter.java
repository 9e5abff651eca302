package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.time.Clock;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.vfs.Driver.Place;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Units;

/**
 * Makes an empty volume with the features and proportions that Android's mke2fs gives it
 * (system/extras/ext4_utils/mke2fs.conf, Android 9), less the blocks kept for resizing.
 */
final class Formatter {
  private static final int LOG_BLOCK_SIZE = 2;
  private static final int BLOCK_SIZE = 1024 << LOG_BLOCK_SIZE;
  private static final int BLOCKS_PER_GROUP = BLOCK_SIZE * Byte.SIZE;
  private static final int INODE_SIZE = 256;
  private static final int STATE_CLEAN = 1;
  private static final int ERRORS_CONTINUE = 1;

  private final BlockDevice device;
  private final String type;
  private final Clock clock;

  Formatter(BlockDevice device, String type, Clock clock) {
    this.device = device;
    this.type = type;
    this.clock = clock;
  }

  void format(long size, byte[] bootSector) throws IOException {
    Volume volume = plan(size / BLOCK_SIZE);
    OptionalLong trimmed = new GroupLayout(volume).blocksWithoutStuntedGroup();
    if (trimmed.isPresent()) {
      volume = plan(trimmed.getAsLong());
    }
    device.zero(0, size);
    volume.transaction.put(0, new Struct(bootSector));
    volume.transaction.put(Superblock.POSITION, volume.superblock.fields());
    GroupLayout layout = new GroupLayout(volume);
    for (long group = 0; group < volume.superblock.groupCount(); group++) {
      layout.add(group);
    }
    createRoot(volume);
    if (volume.superblock.has(Feature.HAS_JOURNAL)) {
      Journal.create(volume, journalBlocks(volume.superblock.blockCount()));
    }
    layout.writeBackups();
    volume.commit();
  }

  private Volume plan(long blocks) {
    long groups = Units.count(blocks, BLOCKS_PER_GROUP);
    long blocksPerInode = blocks * BLOCK_SIZE < 512 * Sizes.MIB ? 1 : 4;
    long inodesPerGroup =
        Units.roundUp(Units.count(blocks / blocksPerInode, groups), BLOCK_SIZE / INODE_SIZE);
    long now = clock.instant().getEpochSecond();
    byte[] uuid = uuid(blocks);
    Struct fields =
        new Struct(Superblock.SIZE)
            .put16(Superblock.MAGIC, Superblock.MAGIC_NUMBER)
            .put32(Superblock.REVISION, 1)
            .put32(Superblock.BLOCKS_COUNT, blocks)
            .put32(Superblock.INODES_COUNT, groups * inodesPerGroup)
            .put32(Superblock.LOG_BLOCK_SIZE, LOG_BLOCK_SIZE)
            .put32(Superblock.LOG_CLUSTER_SIZE, LOG_BLOCK_SIZE)
            .put32(Superblock.BLOCKS_PER_GROUP, BLOCKS_PER_GROUP)
            .put32(Superblock.CLUSTERS_PER_GROUP, BLOCKS_PER_GROUP)
            .put32(Superblock.INODES_PER_GROUP, inodesPerGroup)
            .put32(Superblock.FIRST_INODE, Superblock.OLD_FIRST_INODE)
            .put16(Superblock.INODE_SIZE, INODE_SIZE)
            .put16(Superblock.MIN_EXTRA_ISIZE, Inode.DEFAULT_EXTRA_SIZE)
            .put16(Superblock.WANT_EXTRA_ISIZE, Inode.DEFAULT_EXTRA_SIZE)
            .put32(Superblock.MKFS_TIME, now)
            .put32(Superblock.WRITE_TIME, now)
            .put32(Superblock.LAST_CHECK, now)
            .put16(Superblock.MAX_MOUNT_COUNT, -1)
            .put16(Superblock.STATE, STATE_CLEAN)
            .put16(Superblock.ERRORS, ERRORS_CONTINUE)
            .put(Superblock.UUID, uuid)
            .put(Superblock.HASH_SEED, uuid)
            .put8(Superblock.HASH_VERSION, NameHash.HALF_MD4)
            .put32(Superblock.FLAGS, Superblock.FLAG_UNSIGNED_HASH);
    Superblock superblock = new Superblock(fields);
    for (Feature feature : features(blocks)) {
      superblock.set(feature, true);
    }
    return new Volume(device, superblock, clock);
  }

  private Set<Feature> features(long blocks) {
    Set<Feature> features =
        EnumSet.of(
            Feature.SPARSE_SUPER,
            Feature.LARGE_FILE,
            Feature.FILETYPE,
            Feature.DIR_INDEX,
            Feature.EXT_ATTR);
    if (!type.equals("ext2") && journalBlocks(blocks) > 0) {
      features.add(Feature.HAS_JOURNAL);
    }
    if (type.equals("ext4")) {
      features.addAll(
          List.of(
              Feature.EXTENT,
              Feature.HUGE_FILE,
              Feature.DIR_NLINK,
              Feature.EXTRA_ISIZE,
              Feature.UNINIT_BG));
    }
    return features;
  }

  private static void createRoot(Volume volume) throws IOException {
    volume.allocator.reserveFirstInodes();
    Inode root = volume.newInode(Inode.ROOT, FileType.DIRECTORY, 0755);
    new Directories(volume).initialise(root, Inode.ROOT);
    volume.writeInode(root);
    new Ext4Driver(volume).createDirectory(new Place(Inode.ROOT, "lost+found"), 0700);
  }

  /** The steps of {@code ext2fs_default_journal_size}, up to 16 GiB. */
  private static int journalBlocks(long blocks) {
    if (blocks < 32 * 1024) {
      return blocks < 2 * 1024 ? 0 : 1024;
    }
    if (blocks < 512 * 1024) {
      return blocks < 256 * 1024 ? 4096 : 8192;
    }
    return blocks < 4096 * 1024 ? 16384 : 32768;
  }

  /** Returns an identifier that looks random, but is the same whenever a run is repeated. */
  private byte[] uuid(long blocks) {
    byte[] uuid = new byte[16];
    new Random(clock.millis() * 31 + blocks).nextBytes(uuid);
    return uuid;
  }
}
