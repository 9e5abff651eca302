package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Extent;
import org.recoveryworkbench.storage.internal.vfs.Refusal;

/**
 * The journal (jbd2), whose fields are big-endian. We never log to it, because the device makes
 * each operation atomic; but an image that was dumped from a running phone has changes in it.
 */
final class Journal {
  static final int MAGIC_NUMBER = 0xC03B3998;

  // The header of every block.
  static final int BLOCK_TYPE = 0x04;
  static final int BLOCK_SEQUENCE = 0x08;
  static final int HEADER_SIZE = 0x0C;

  private static final int SUPERBLOCK_V2 = 4;
  private static final int SUPERBLOCK_SIZE = 1024;
  private static final int BLOCK_SIZE = 0x0C;
  private static final int LENGTH = 0x10;
  private static final int FIRST = 0x14;
  private static final int SEQUENCE = 0x18;
  private static final int START = 0x1C;
  private static final int FEATURES = 0x28;
  private static final int UUID = 0x30;
  private static final int USERS = 0x40;
  private static final int CHECKSUM = 0xFC;

  private static final int FEATURE_64_BIT = 0x2;
  private static final int FEATURE_CHECKSUM_V2 = 0x8;
  private static final int FEATURE_CHECKSUM_V3 = 0x10;

  private final int blockSize;
  private final ByteSource content;
  private final long firstBlock;
  private final ByteBuffer superblock;

  Journal(Volume volume) throws IOException {
    blockSize = volume.blockSize;
    Inode inode = volume.readInode(volume.superblock.fields().u32(Superblock.JOURNAL_INODE));
    FileData data = new FileData(volume, inode);
    content = data.content();
    List<Extent> extents = data.extents();
    check(!extents.isEmpty() && content.size() >= blockSize);
    firstBlock = extents.get(0).position() / blockSize;
    superblock = ByteBuffer.wrap(content.readBytes(0, blockSize));
    check(superblock.getInt(0) == MAGIC_NUMBER && superblock.getInt(BLOCK_SIZE) == blockSize);
    check(first() > 0 && first() < length() && length() <= content.size() / blockSize);
    check(start() == 0 || start() >= first() && start() < length());
  }

  /** Gives a new volume, whose free blocks are zeros, an empty journal. */
  static void create(Volume volume, int blocks) throws IOException {
    Inode inode = volume.newInode(Inode.JOURNAL, FileType.FILE, 0600);
    List<Run> runs = volume.allocate(inode, 0, blocks);
    volume.mapOf(inode).assign(runs);
    inode.setSize((long) blocks * volume.blockSize);
    volume.writeInode(inode);
    ByteBuffer.wrap(volume.transaction.create(runs.get(0).physical()).bytes())
        .putInt(0, MAGIC_NUMBER)
        .putInt(BLOCK_TYPE, SUPERBLOCK_V2)
        .putInt(BLOCK_SIZE, volume.blockSize)
        .putInt(LENGTH, blocks)
        .putInt(FIRST, 1)
        .putInt(SEQUENCE, 1)
        .put(UUID, volume.superblock.uuid())
        .putInt(USERS, 1);
    volume.editSuperblock(
        current -> current.fields().put32(Superblock.JOURNAL_INODE, Inode.JOURNAL));
  }

  /** Returns the block at which the log starts, or zero if it is empty. */
  int start() {
    return superblock.getInt(START);
  }

  /** Returns the number of the log's first transaction. */
  int sequence() {
    return superblock.getInt(SEQUENCE);
  }

  int length() {
    return superblock.getInt(LENGTH);
  }

  /** Returns the block that follows one in the log, which is a ring. */
  int after(int block) {
    return block + 1 < length() ? block + 1 : first();
  }

  ByteBuffer read(int block) throws IOException {
    return ByteBuffer.wrap(content.readBytes((long) block * blockSize, blockSize));
  }

  boolean isWide() {
    return has(FEATURE_64_BIT);
  }

  /** Returns the size of what names one logged block. */
  int tagSize() {
    return has(FEATURE_CHECKSUM_V3) ? 16 : (isWide() ? 12 : 8) + (has(FEATURE_CHECKSUM_V2) ? 2 : 0);
  }

  /** Returns how much of a block of the log is not its checksum. */
  int usableSize() {
    return blockSize - (hasChecksums() ? Integer.BYTES : 0);
  }

  /** Adds the block of the volume that makes the log empty. */
  void markEmpty(int nextSequence, Map<Long, byte[]> blocks) {
    superblock.putInt(START, 0).putInt(SEQUENCE, nextSequence);
    if (hasChecksums()) {
      superblock.putInt(CHECKSUM, 0);
      superblock.putInt(CHECKSUM, Checksums.crc32c(~0, superblock.array(), SUPERBLOCK_SIZE));
    }
    blocks.put(firstBlock, superblock.array());
  }

  static void check(boolean valid) throws Refusal {
    if (!valid) {
      throw Refusal.damaged("the journal is malformed");
    }
  }

  private int first() {
    return superblock.getInt(FIRST);
  }

  private boolean hasChecksums() {
    return has(FEATURE_CHECKSUM_V2 | FEATURE_CHECKSUM_V3);
  }

  private boolean has(int feature) {
    return (superblock.getInt(FEATURES) & feature) != 0;
  }
}
