package org.recoveryworkbench.storage.internal.fat;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.time.Clock;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Transaction;
import org.recoveryworkbench.storage.internal.vfs.Units;

/** Makes an empty volume: FAT12 below 8 MiB, FAT16 below 512 MiB, and FAT32 from there on. */
final class FatFormatter {
  private static final int SECTOR = 512;
  private static final int TABLES = 2;
  private static final int FIXED_DISK = 0xF8;
  private static final int MAX_SECTORS_PER_CLUSTER = 64;

  // Fields that only other systems read.
  private static final int SECTORS_PER_TRACK = 0x18;
  private static final int HEADS = 0x1A;
  private static final int BACKUP_SECTOR = 0x32;
  private static final int SIGNATURE = 0x1FE;
  private static final int BACKUP = 6;

  /** The three kinds, and where each has the record with its serial number and label. */
  private enum Variant {
    FAT12(12, 4, BootSector.MAX_FAT12_CLUSTERS, 1, 512, 0x24),
    FAT16(16, 1, BootSector.MAX_FAT16_CLUSTERS, 1, 512, 0x24),
    FAT32(32, 8, 1 << 21, 32, 0, 0x40);

    private final int bits;
    private final int leastSectorsPerCluster;
    private final int mostClusters;
    private final int reservedSectors;
    private final int rootEntries;
    private final int record;

    Variant(
        int bits,
        int leastSectorsPerCluster,
        int mostClusters,
        int reservedSectors,
        int rootEntries,
        int record) {
      this.bits = bits;
      this.leastSectorsPerCluster = leastSectorsPerCluster;
      this.mostClusters = mostClusters;
      this.reservedSectors = reservedSectors;
      this.rootEntries = rootEntries;
      this.record = record;
    }

    static Variant forSize(long size) {
      if (size < 8 * Sizes.MIB) {
        return FAT12;
      }
      return size < 512 * Sizes.MIB ? FAT16 : FAT32;
    }
  }

  private FatFormatter() {}

  static void format(BlockDevice device, long size, Clock clock) throws IOException {
    Struct fields = bootSector(Variant.forSize(size), size / SECTOR, clock.millis());
    BootSector boot = new BootSector(fields);
    device.zero(0, size);
    Transaction transaction = new Transaction(device, SECTOR);
    transaction.put(0, fields);
    AllocationTable table = new AllocationTable(boot, transaction);
    table.set(0, AllocationTable.END & ~0xFF | FIXED_DISK);
    table.set(1, AllocationTable.END);
    if (boot.isFat32()) {
      table.set(boot.rootCluster(), AllocationTable.END);
      Struct info = InfoSector.create(boot.clusterCount() - 1);
      transaction.put(boot.infoSector() * SECTOR, info);
      transaction.put(BACKUP * SECTOR, fields);
      transaction.put((BACKUP + boot.infoSector()) * SECTOR, info);
    }
    transaction.commit();
  }

  private static Struct bootSector(Variant variant, long sectors, long serial) {
    int perCluster = variant.leastSectorsPerCluster;
    while (sectors / perCluster > variant.mostClusters && perCluster < MAX_SECTORS_PER_CLUSTER) {
      perCluster *= 2;
    }
    long entries = BootSector.FIRST_CLUSTER + sectors / perCluster;
    long tableSectors = Units.count(entries * variant.bits, SECTOR * Byte.SIZE);
    Struct fields =
        new Struct(SECTOR)
            .put(0, new byte[] {(byte) 0xEB, 0x58, (byte) 0x90})
            .put(3, "MSWIN4.1".getBytes(US_ASCII))
            .put16(BootSector.SECTOR_SIZE, SECTOR)
            .put8(BootSector.SECTORS_PER_CLUSTER, perCluster)
            .put16(BootSector.RESERVED_SECTORS, variant.reservedSectors)
            .put8(BootSector.TABLE_COUNT, TABLES)
            .put16(BootSector.ROOT_ENTRIES, variant.rootEntries)
            .put8(BootSector.MEDIA, FIXED_DISK)
            .put16(SECTORS_PER_TRACK, 32)
            .put16(HEADS, 64)
            .put16(SIGNATURE, 0xAA55);
    fields.put16(BootSector.SECTORS_16, sectors <= 0xFFFF ? sectors : 0);
    fields.put32(BootSector.SECTORS_32, sectors <= 0xFFFF ? 0 : sectors);
    if (variant == Variant.FAT32) {
      fields
          .put32(BootSector.TABLE_SECTORS_32, tableSectors)
          .put32(BootSector.ROOT_CLUSTER, BootSector.FIRST_CLUSTER);
      fields.put16(BootSector.INFO_SECTOR, 1).put16(BACKUP_SECTOR, BACKUP);
    } else {
      fields.put16(BootSector.TABLE_SECTORS_16, tableSectors);
    }
    // A drive number, a signature, the serial number, the label and the type.
    fields
        .put8(variant.record, 0x80)
        .put8(variant.record + 2, 0x29)
        .put32(variant.record + 3, serial);
    return fields.put(variant.record + 7, ("NO NAME    " + variant + "   ").getBytes(US_ASCII));
  }
}
