package org.recoveryworkbench.storage.internal.fat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.MappedContent.Piece;
import org.recoveryworkbench.storage.internal.vfs.Refusal;

/** The clusters of a file or a directory, as pieces of the device. */
final class Chain {
  private static final int MAX_PIECES = 500_000;

  private final BootSector boot;
  private final AllocationTable table;
  private final List<Piece> pieces = new ArrayList<>();

  /**
   * Follows a chain.
   *
   * @param first its first cluster, or zero for none
   * @param limit the most bytes that it can have; a loop is caught by that
   */
  Chain(BootSector boot, AllocationTable table, long first, long limit) throws IOException {
    this.boot = boot;
    this.table = table;
    long most = Math.min(limit, boot.clusterCount() * boot.clusterSize());
    for (long cluster = first; first != 0 && cluster != AllocationTable.END; ) {
      long next = table.next(cluster);
      if (size() >= most) {
        throw Refusal.damaged("the chain of clusters from %d on is too long, or a loop", first);
      }
      add(cluster);
      cluster = next;
    }
  }

  long size() {
    return pieces.isEmpty() ? 0 : last().end();
  }

  List<Piece> pieces() {
    return Collections.unmodifiableList(pieces);
  }

  /** Returns the first cluster, or zero if there is none. */
  long first() {
    return pieces.isEmpty() ? 0 : clusterAt(pieces.get(0).position());
  }

  /** Adds a cluster, and returns where it lies. */
  long grow() throws IOException {
    long cluster = table.allocate();
    if (!pieces.isEmpty()) {
      table.set(lastCluster(), cluster);
    }
    add(cluster);
    return boot.positionOf(cluster);
  }

  /** Frees the clusters that some bytes do not need. */
  void shrinkTo(long bytes) throws IOException {
    while (size() - boot.clusterSize() >= bytes) {
      table.free(lastCluster());
      Piece last = pieces.remove(pieces.size() - 1);
      if (last.length() > boot.clusterSize()) {
        pieces.add(new Piece(last.offset(), last.position(), last.length() - boot.clusterSize()));
      }
    }
    if (!pieces.isEmpty()) {
      table.set(lastCluster(), AllocationTable.END);
    }
  }

  private void add(long cluster) throws Refusal {
    long position = boot.positionOf(cluster);
    if (!pieces.isEmpty() && last().position() + last().length() == position) {
      Piece last = pieces.remove(pieces.size() - 1);
      pieces.add(new Piece(last.offset(), last.position(), last.length() + boot.clusterSize()));
    } else if (pieces.size() < MAX_PIECES) {
      pieces.add(new Piece(size(), position, boot.clusterSize()));
    } else {
      throw new Refusal(Errno.EFBIG, "the file has more than " + MAX_PIECES + " fragments");
    }
  }

  private Piece last() {
    return pieces.get(pieces.size() - 1);
  }

  private long lastCluster() {
    return clusterAt(last().position() + last().length() - 1);
  }

  private long clusterAt(long position) {
    return BootSector.FIRST_CLUSTER
        + (position - boot.positionOf(BootSector.FIRST_CLUSTER)) / boot.clusterSize();
  }
}
