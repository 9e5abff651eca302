package org.recoveryworkbench.storage.internal.fat;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Transaction;

/** The table that names, for each cluster, the one that follows it in its file. */
final class AllocationTable {
  static final long FREE = 0;

  /** What follows a file's last cluster. Each kind of table keeps as many of its bits as it has. */
  static final long END = 0x0FFFFFFF;

  private static final int END_MARKS = 8;

  private final BootSector boot;
  private final Transaction transaction;
  private final List<Long> copies;
  private final int bits;
  private final long mask;
  private final long endCluster;

  /** Nothing below this is free. */
  private long lowestFree = BootSector.FIRST_CLUSTER;

  private OptionalLong counted = OptionalLong.empty();
  private long freed;

  AllocationTable(BootSector boot, Transaction transaction) {
    this.boot = boot;
    this.transaction = transaction;
    copies = boot.tablePositions();
    bits = boot.entryBits();
    mask = END & (1L << bits) - 1;
    endCluster = BootSector.FIRST_CLUSTER + boot.clusterCount();
  }

  void checkExists(long cluster) throws Refusal {
    if (cluster < BootSector.FIRST_CLUSTER || cluster >= endCluster) {
      throw Refusal.damaged("a file leads to cluster %d, which does not exist", cluster);
    }
  }

  /** Returns the cluster that follows one, or {@link #END}. */
  long next(long cluster) throws IOException {
    checkExists(cluster);
    long next = get(cluster);
    return next > mask - END_MARKS ? END : next;
  }

  /** Takes the lowest free cluster, as the end of a file. */
  long allocate() throws IOException {
    while (lowestFree < endCluster && get(lowestFree) != FREE) {
      lowestFree++;
    }
    if (lowestFree == endCluster) {
      throw new Refusal(Errno.ENOSPC);
    }
    set(lowestFree, END);
    freed--;
    return lowestFree++;
  }

  void free(long cluster) throws IOException {
    set(cluster, FREE);
    freed++;
    lowestFree = Math.min(lowestFree, cluster);
  }

  void set(long cluster, long next) throws IOException {
    int shift = (int) (cluster * bits % Byte.SIZE);
    long word = word(cluster) & ~(mask << shift) | (next & mask) << shift;
    for (long copy : copies) {
      long position = copy + cluster * bits / Byte.SIZE;
      for (int i = 0; i < wordSize(); i++, position++) {
        transaction
            .edit(position / boot.sectorSize())
            .put8((int) (position % boot.sectorSize()), word >> i * Byte.SIZE);
      }
    }
  }

  long freeClusters() throws IOException {
    if (counted.isEmpty()) {
      long free = 0;
      for (long cluster = lowestFree; cluster < endCluster; cluster++) {
        free += get(cluster) == FREE ? 1 : 0;
      }
      counted = OptionalLong.of(free);
    }
    return counted.getAsLong();
  }

  /** Brings the counts of free clusters up to date, before a commit. */
  void settle() throws IOException {
    if (freed != 0 && boot.infoSector() != 0) {
      InfoSector.addFree(transaction.edit(boot.infoSector()), freed);
    }
    counted = counted.isEmpty() ? counted : OptionalLong.of(counted.getAsLong() + freed);
    freed = 0;
  }

  /** Forgets what a transaction that was rolled back has done. */
  void reset() {
    lowestFree = BootSector.FIRST_CLUSTER;
    counted = OptionalLong.empty();
    freed = 0;
  }

  private long get(long cluster) throws IOException {
    return word(cluster) >> cluster * bits % Byte.SIZE & mask;
  }

  /** Returns the bytes that hold an entry. Those of FAT12 are shared, and may span two sectors. */
  private long word(long cluster) throws IOException {
    long position = copies.get(0) + cluster * bits / Byte.SIZE;
    int offset = (int) (position % boot.sectorSize());
    Struct sector = transaction.read(position / boot.sectorSize());
    if (offset + wordSize() > sector.size()) {
      return sector.u8(offset) | transaction.get(position + 1, 1).u8(0) << Byte.SIZE;
    }
    return bits == Integer.SIZE ? sector.u32(offset) : sector.u16(offset);
  }

  private int wordSize() {
    return bits == Integer.SIZE ? Integer.BYTES : Short.BYTES;
  }
}
