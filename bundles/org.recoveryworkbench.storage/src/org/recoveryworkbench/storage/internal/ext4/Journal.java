package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** The journal. We never log to it, because the device makes each operation atomic. */
final class Journal {
  private static final int MAGIC_NUMBER = 0xC03B3998;
  private static final int SUPERBLOCK_V2 = 4;

  // The fields are big-endian.
  private static final int MAGIC = 0x00;
  private static final int BLOCK_TYPE = 0x04;
  private static final int BLOCK_SIZE = 0x0C;
  private static final int LENGTH = 0x10;
  private static final int FIRST = 0x14;
  private static final int SEQUENCE = 0x18;
  private static final int UUID = 0x30;
  private static final int USERS = 0x40;

  private Journal() {}

  /** Gives a new volume, whose free blocks are zeros, an empty journal. */
  static void create(Volume volume, int blocks) throws IOException {
    Inode inode = volume.newInode(Inode.JOURNAL, FileType.FILE, 0600);
    List<Run> runs = volume.allocate(inode, 0, blocks);
    volume.mapOf(inode).assign(runs);
    inode.setSize((long) blocks * volume.blockSize);
    volume.writeInode(inode);
    ByteBuffer.wrap(volume.transaction.create(runs.get(0).physical()).bytes())
        .putInt(MAGIC, MAGIC_NUMBER)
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
}
