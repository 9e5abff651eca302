package org.recoveryworkbench.storage.internal.fat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Units;

/** The first sector, which gives a volume's geometry. */
final class BootSector {
  static final int SIZE = 512;

  static final int SECTOR_SIZE = 0x0B;
  static final int SECTORS_PER_CLUSTER = 0x0D;
  static final int RESERVED_SECTORS = 0x0E;
  static final int TABLE_COUNT = 0x10;
  static final int ROOT_ENTRIES = 0x11;
  static final int SECTORS_16 = 0x13;
  static final int MEDIA = 0x15;
  static final int TABLE_SECTORS_16 = 0x16;
  static final int SECTORS_32 = 0x20;
  static final int TABLE_SECTORS_32 = 0x24;
  static final int MIRRORING = 0x28;
  static final int ROOT_CLUSTER = 0x2C;
  static final int INFO_SECTOR = 0x30;

  static final int MAX_FAT12_CLUSTERS = 0xFF4;
  static final int MAX_FAT16_CLUSTERS = 0xFFF4;
  static final int FIRST_CLUSTER = 2;

  private static final int MAX_FAT32_CLUSTERS = 0x0FFFFFF5;
  private static final int ONE_ACTIVE_TABLE = 0x80;
  private static final int ACTIVE_TABLE_BITS = 0x0F;

  private final Struct fields;

  BootSector(Struct fields) {
    this.fields = fields;
  }

  /** FAT has no magic number, so a boot sector is one whose fields make sense. */
  static Optional<BootSector> find(ByteSource source) throws IOException {
    if (source.size() < SIZE) {
      return Optional.empty();
    }
    BootSector boot = new BootSector(Struct.read(source, 0, SIZE));
    int media = boot.fields.u8(MEDIA);
    boolean plausible =
        List.of(512, 1024, 2048, 4096).contains(boot.sectorSize())
            && Integer.bitCount(boot.fields.u8(SECTORS_PER_CLUSTER)) == 1
            && boot.fields.u16(RESERVED_SECTORS) > 0
            && List.of(1, 2).contains(boot.fields.u8(TABLE_COUNT))
            && (media == 0xF0 || media >= 0xF8);
    return plausible ? Optional.of(boot) : Optional.empty();
  }

  void validate(long deviceSize) throws Refusal {
    if (volumeSize() > deviceSize) {
      throw new Refusal(
          Errno.EINVAL,
          "the file system has %d bytes, but its partition only %d"
              .formatted(volumeSize(), deviceSize));
    }
    long most = isFat32() ? MAX_FAT32_CLUSTERS : MAX_FAT16_CLUSTERS;
    if (clusterCount() <= 0
        || clusterCount() > most
        || (FIRST_CLUSTER + clusterCount()) * entryBits() > tableSize() * Byte.SIZE
        || isFat32() != (rootSize() == 0)
        || tablePositions().get(0) >= rootPosition()) {
      throw Refusal.damaged("the sizes in the FAT boot sector do not fit together");
    }
  }

  boolean isFat32() {
    return fields.u16(TABLE_SECTORS_16) == 0;
  }

  /** Returns 12, 16 or 32. */
  int entryBits() {
    if (isFat32()) {
      return 32;
    }
    return clusterCount() <= MAX_FAT12_CLUSTERS ? 12 : 16;
  }

  int sectorSize() {
    return fields.u16(SECTOR_SIZE);
  }

  int clusterSize() {
    return sectorSize() * fields.u8(SECTORS_PER_CLUSTER);
  }

  long clusterCount() {
    return (volumeSize() - positionOf(FIRST_CLUSTER)) / clusterSize();
  }

  long positionOf(long cluster) {
    return rootPosition()
        + Units.roundUp(rootSize(), sectorSize())
        + (cluster - FIRST_CLUSTER) * clusterSize();
  }

  /** Returns where the copies of the allocation table lie that are in use. */
  List<Long> tablePositions() {
    int mirroring = isFat32() ? fields.u16(MIRRORING) : 0;
    if ((mirroring & ONE_ACTIVE_TABLE) != 0) {
      return List.of(tablePosition(mirroring & ACTIVE_TABLE_BITS));
    }
    return IntStream.range(0, fields.u8(TABLE_COUNT)).mapToObj(this::tablePosition).toList();
  }

  /** Returns where FAT12 and FAT16 have their root directory, which cannot grow. */
  long rootPosition() {
    return tablePosition(fields.u8(TABLE_COUNT));
  }

  int rootSize() {
    return fields.u16(ROOT_ENTRIES) * ShortEntry.SIZE;
  }

  /** Returns the first cluster of the root directory, or zero if that has a fixed place. */
  long rootCluster() {
    return isFat32() ? fields.u32(ROOT_CLUSTER) : 0;
  }

  /** Returns the sector that keeps the count of free clusters, or zero if there is none. */
  int infoSector() {
    int sector = isFat32() ? fields.u16(INFO_SECTOR) : 0;
    return sector < fields.u16(RESERVED_SECTORS) ? sector : 0;
  }

  private long volumeSize() {
    return (fields.u16(SECTORS_16) != 0 ? fields.u16(SECTORS_16) : fields.u32(SECTORS_32))
        * sectorSize();
  }

  private long tableSize() {
    return (isFat32() ? fields.u32(TABLE_SECTORS_32) : fields.u16(TABLE_SECTORS_16)) * sectorSize();
  }

  private long tablePosition(int index) {
    return (long) fields.u16(RESERVED_SECTORS) * sectorSize() + index * tableSize();
  }
}
