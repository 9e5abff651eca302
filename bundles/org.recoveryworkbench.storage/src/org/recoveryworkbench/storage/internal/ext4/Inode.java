package org.recoveryworkbench.storage.internal.ext4;

import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** A copy of an inode. Changes count once it is written back to the {@link Volume}. */
final class Inode {
  static final long ROOT = 2;
  static final long JOURNAL = 8;

  static final int FLAG_IMMUTABLE = 0x10;
  static final int FLAG_ENCRYPTED = 0x800;
  static final int FLAG_INDEXED = 0x1000;
  static final int FLAG_EXTENTS = 0x80000;
  static final int FLAG_INLINE_DATA = 0x10000000;
  static final int FLAG_CASEFOLDED = 0x40000000;

  /** The size of {@code i_block}: a block map, the root of an extent tree, or a little data. */
  static final int MAP_SIZE = 60;

  static final int DEFAULT_EXTRA_SIZE = 32;

  private static final int MODE = 0x00;
  private static final int UID = 0x02;
  private static final int SIZE = 0x04;
  private static final int ACCESS_TIME = 0x08;
  private static final int CHANGE_TIME = 0x0C;
  private static final int MODIFIED_TIME = 0x10;
  private static final int GID = 0x18;
  private static final int LINKS = 0x1A;
  private static final int SECTORS = 0x1C;
  private static final int FLAGS = 0x20;
  private static final int MAP = 0x28;
  private static final int GENERATION = 0x64;
  private static final int ATTRIBUTE_BLOCK = 0x68;
  private static final int SIZE_HI = 0x6C;
  private static final int SECTORS_HI = 0x74;
  private static final int ATTRIBUTE_BLOCK_HI = 0x76;
  private static final int UID_HI = 0x78;
  private static final int GID_HI = 0x7A;
  private static final int CHECKSUM = 0x7C;
  private static final int EXTRA_SIZE = 0x80;
  private static final int CHECKSUM_HI = 0x82;
  private static final int MODIFIED_TIME_EXTRA = 0x88;

  private static final int FLAG_HUGE_FILE = 0x40000;
  private static final int PERMISSION_BITS = 07777;
  private static final int SECTOR_SIZE = 512;
  private static final int EPOCH_BITS = 0x3;

  private final long number;
  private final Struct fields;

  Inode(long number, Struct fields) {
    this.number = number;
    this.fields = fields;
  }

  /** Returns an inode with one link and no content. */
  static Inode create(long number, int inodeSize, FileType type, int mode, long now) {
    Inode inode = new Inode(number, new Struct(inodeSize));
    inode.fields.put16(MODE, type.modeBits | mode).put16(LINKS, 1).put32(ACCESS_TIME, now);
    inode.claimExtraFields();
    inode.touch(now);
    return inode;
  }

  long number() {
    return number;
  }

  Struct fields() {
    return fields;
  }

  FileType type() {
    return FileType.ofMode(fields.u16(MODE));
  }

  boolean isDirectory() {
    return type() == FileType.DIRECTORY;
  }

  FileStatus status() {
    long epoch = holds(MODIFIED_TIME_EXTRA, 4) ? fields.u8(MODIFIED_TIME_EXTRA) & EPOCH_BITS : 0;
    return new FileStatus(
        type().kind,
        fields.u16(MODE) & PERMISSION_BITS,
        fields.u16(UID) | fields.u16(UID_HI) << 16,
        fields.u16(GID) | fields.u16(GID_HI) << 16,
        size(),
        fields.bits32(MODIFIED_TIME) + (epoch << 32));
  }

  void setMode(int mode) {
    fields.put16(MODE, fields.u16(MODE) & ~PERMISSION_BITS | mode);
  }

  void setOwner(int uid, int gid) {
    fields.put16(UID, uid).put16(UID_HI, uid >> 16).put16(GID, gid).put16(GID_HI, gid >> 16);
  }

  void setModifiedTime(long seconds) {
    fields.put32(MODIFIED_TIME, seconds);
    if (holds(MODIFIED_TIME_EXTRA, 4)) {
      fields.put32(MODIFIED_TIME_EXTRA, (seconds - (int) seconds) >> 32 & EPOCH_BITS);
    }
  }

  /** Records that the content has changed. */
  void touch(long now) {
    fields.put32(CHANGE_TIME, now);
    setModifiedTime(now);
  }

  long size() {
    return fields.u32(SIZE) | (type() == FileType.FILE ? fields.u32(SIZE_HI) << 32 : 0);
  }

  void setSize(long size) {
    fields.put32(SIZE, size).put32(SIZE_HI, size >> 32);
  }

  int links() {
    return fields.u16(LINKS);
  }

  void setLinks(int links) {
    fields.put16(LINKS, links);
  }

  long generation() {
    return fields.u32(GENERATION);
  }

  boolean has(int flag) {
    return (fields.bits32(FLAGS) & flag) != 0;
  }

  void setFlag(int flag, boolean on) {
    fields.put32(FLAGS, on ? fields.bits32(FLAGS) | flag : fields.bits32(FLAGS) & ~flag);
  }

  Struct map() {
    return new Struct(fields.copy(MAP, MAP_SIZE));
  }

  void setMap(byte[] map) {
    fields.clear(MAP, MAP_SIZE).put(MAP, map);
  }

  /** Returns the number of blocks in use, those of the map and the attributes included. */
  long blocks(int blockSize) {
    return (fields.u32(SECTORS) | (long) fields.u16(SECTORS_HI) << 32) / unitsPerBlock(blockSize);
  }

  void addBlocks(long count, int blockSize) {
    long units = Math.max(0, blocks(blockSize) + count) * unitsPerBlock(blockSize);
    fields.put32(SECTORS, units).put16(SECTORS_HI, units >> 32);
  }

  long attributeBlock() {
    return fields.u32(ATTRIBUTE_BLOCK) | (long) fields.u16(ATTRIBUTE_BLOCK_HI) << 32;
  }

  void setAttributeBlock(long block) {
    fields.put32(ATTRIBUTE_BLOCK, block).put16(ATTRIBUTE_BLOCK_HI, block >> 32);
  }

  /** Returns where the fields end, and the room for extended attributes starts. */
  int fieldsEnd() {
    return Superblock.OLD_INODE_SIZE + (fields.size() > EXTRA_SIZE ? fields.u16(EXTRA_SIZE) : 0);
  }

  /** Starts to use the rest of a large inode. make_ext4fs leaves it unused unless it has labels. */
  void claimExtraFields() {
    if (fields.size() > EXTRA_SIZE && fields.u16(EXTRA_SIZE) == 0) {
      fields.clear(EXTRA_SIZE, fields.size() - EXTRA_SIZE).put16(EXTRA_SIZE, DEFAULT_EXTRA_SIZE);
    }
  }

  boolean isWellFormed() {
    return fieldsEnd() <= fields.size() && fieldsEnd() % 4 == 0 && size() >= 0;
  }

  /** Stores the checksum, and tells whether it was right already. */
  boolean seal(int seed) {
    byte[] before = fields.bytes().clone();
    putChecksum(0);
    putChecksum(Checksums.crc32c(seed, fields.bytes(), fields.size()));
    return fields.holds(0, before);
  }

  private void putChecksum(int checksum) {
    fields.put16(CHECKSUM, checksum);
    if (holds(CHECKSUM_HI, 2)) {
      fields.put16(CHECKSUM_HI, checksum >> 16);
    }
  }

  private boolean holds(int field, int length) {
    return field + length <= fieldsEnd();
  }

  private int unitsPerBlock(int blockSize) {
    return has(FLAG_HUGE_FILE) ? 1 : blockSize / SECTOR_SIZE;
  }
}
