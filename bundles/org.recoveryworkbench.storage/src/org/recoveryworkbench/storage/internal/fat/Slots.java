package org.recoveryworkbench.storage.internal.fat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Transaction;

/** The room for entries in a directory. Slots are numbered from zero. */
final class Slots {
  static final int DELETED = 0xE5;

  private static final int MAX_BYTES = 65536 * ShortEntry.SIZE;

  private final BootSector boot;
  private final Transaction transaction;
  private final Chain chain;
  private final List<Long> sectors = new ArrayList<>();
  private final BitSet used = new BitSet();

  /** The slot that ends the directory. What lies past it may be anything. */
  private int end;

  /** Opens the directory that starts at a cluster, where zero means the fixed root. */
  Slots(BootSector boot, Transaction transaction, AllocationTable table, long cluster)
      throws IOException {
    this.boot = boot;
    this.transaction = transaction;
    chain = new Chain(boot, table, cluster, MAX_BYTES);
    if (cluster == 0) {
      addSectors(boot.rootPosition(), boot.rootSize());
    }
    chain.pieces().forEach(piece -> addSectors(piece.position(), piece.length()));
    for (; end < capacity() && get(end).u8(0) != 0; end++) {
      used.set(end, get(end).u8(0) != DELETED);
    }
  }

  /** Takes a cluster of zeros for a new directory. */
  static long create(BootSector boot, Transaction transaction, AllocationTable table)
      throws IOException {
    long cluster = table.allocate();
    clear(boot, transaction, boot.positionOf(cluster));
    return cluster;
  }

  int end() {
    return end;
  }

  boolean isUsed(int slot) {
    return used.get(slot);
  }

  long positionOf(int slot) {
    int offset = slot * ShortEntry.SIZE;
    return sectors.get(offset / boot.sectorSize()) + offset % boot.sectorSize();
  }

  Struct get(int slot) throws IOException {
    return transaction.get(positionOf(slot), ShortEntry.SIZE);
  }

  /** Stores entries side by side, and returns the slot of the first. */
  int add(List<Struct> entries) throws IOException {
    int first = used.nextClearBit(0);
    for (int next = used.nextSetBit(first);
        next >= 0 && next - first < entries.size();
        next = used.nextSetBit(first)) {
      first = used.nextClearBit(next);
    }
    int after = first + entries.size();
    while (capacity() < after) {
      grow();
    }
    for (int slot = first; slot < after; slot++) {
      transaction.put(positionOf(slot), entries.get(slot - first));
    }
    used.set(first, after);
    if (after > end && after < capacity()) {
      transaction.put(positionOf(after), new Struct(1));
    }
    end = Math.max(end, after);
    return first;
  }

  void remove(int first, int last) throws IOException {
    for (int slot = first; slot <= last; slot++) {
      transaction.put(positionOf(slot), new Struct(1).put8(0, DELETED));
    }
    used.clear(first, last + 1);
  }

  void freeClusters() throws IOException {
    chain.shrinkTo(0);
  }

  private int capacity() {
    return (int) (chain.size() == 0 ? boot.rootSize() : chain.size()) / ShortEntry.SIZE;
  }

  private void grow() throws IOException {
    if (chain.size() == 0 || chain.size() >= MAX_BYTES) {
      throw new Refusal(Errno.ENOSPC, "the directory is full");
    }
    long position = chain.grow();
    clear(boot, transaction, position);
    addSectors(position, boot.clusterSize());
  }

  private static void clear(BootSector boot, Transaction transaction, long cluster) throws Refusal {
    for (int offset = 0; offset < boot.clusterSize(); offset += boot.sectorSize()) {
      transaction.create((cluster + offset) / boot.sectorSize());
    }
  }

  private void addSectors(long position, long length) {
    for (long offset = 0; offset < length; offset += boot.sectorSize()) {
      sectors.add(position + offset);
    }
  }
}
