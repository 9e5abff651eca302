package org.recoveryworkbench.storage.internal.vfs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.BlockDevice.Write;

/**
 * A cache of a volume's metadata pages that holds back all changes until {@link #commit}, so that
 * an operation reaches the device whole or not at all.
 */
public final class Transaction {
  private static final int CACHE_BYTES = 2 << 20;
  private static final int COMPARED_BYTES = 64;

  private final BlockDevice device;
  private final int pageSize;
  private final RecentlyUsed<Struct> stored;
  private final Map<Long, Struct> changed = new TreeMap<>();
  private final List<Write> staged = new ArrayList<>();

  public Transaction(BlockDevice device, int pageSize) {
    this.device = device;
    this.pageSize = pageSize;
    stored = new RecentlyUsed<>(CACHE_BYTES / pageSize);
  }

  /** Returns a page for reading only. It does not show changes that are made after this call. */
  public Struct read(long page) throws IOException {
    Struct found = changed.containsKey(page) ? changed.get(page) : stored.get(page);
    if (found == null) {
      found = Struct.read(device, positionOf(page), pageSize);
      stored.put(page, found);
    }
    return found;
  }

  /** Returns a page that may be changed until the transaction ends. */
  public Struct edit(long page) throws IOException {
    Struct copy = changed.get(page);
    if (copy == null) {
      copy = new Struct(read(page).bytes().clone());
      changed.put(page, copy);
    }
    return copy;
  }

  /** Like {@link #edit}, for a page that was free: it starts as zeros. */
  public Struct create(long page) throws Refusal {
    positionOf(page);
    // While it was free, file data may have been written to it behind the cache's back.
    stored.remove(page);
    Struct zeros = new Struct(pageSize);
    changed.put(page, zeros);
    return zeros;
  }

  /** Returns a copy of a structure that lies within one page. */
  public Struct get(long position, int length) throws IOException {
    return new Struct(read(position / pageSize).copy((int) (position % pageSize), length));
  }

  /** Replaces a structure that lies within one page. */
  public void put(long position, Struct value) throws IOException {
    edit(position / pageSize).put((int) (position % pageSize), value.bytes());
  }

  /** Adds file data that replaces live data, and so must not be written ahead of the commit. */
  public void stage(long position, byte[] data) {
    staged.add(new Write(position, data));
  }

  public void commit() throws IOException {
    List<Write> writes = new ArrayList<>(staged);
    for (Map.Entry<Long, Struct> page : changed.entrySet()) {
      addDifference(page.getKey(), page.getValue(), writes);
    }
    if (!writes.isEmpty()) {
      device.writeAtomically(writes);
    }
    changed.forEach(stored::put);
    changed.clear();
    staged.clear();
  }

  /** Drops all changes, and tells whether there were any. */
  public boolean rollBack() {
    if (changed.isEmpty() && staged.isEmpty()) {
      return false;
    }
    changed.clear();
    staged.clear();
    // A commit that failed may have been applied in part.
    stored.clear();
    return true;
  }

  /** Most changes are a few bytes of a page, and an atomic write stores its bytes twice. */
  private void addDifference(long page, Struct after, List<Write> writes) {
    Struct before = stored.get(page);
    int start = before == null ? 0 : Arrays.mismatch(before.bytes(), after.bytes());
    if (start < 0) {
      return;
    }
    int end = pageSize;
    while (before != null && endsAlike(before.bytes(), after.bytes(), end)) {
      end -= COMPARED_BYTES;
    }
    writes.add(new Write(page * pageSize + start, after.copy(start, end - start)));
  }

  private static boolean endsAlike(byte[] one, byte[] other, int end) {
    return Arrays.equals(one, end - COMPARED_BYTES, end, other, end - COMPARED_BYTES, end);
  }

  private long positionOf(long page) throws Refusal {
    if (page < 0 || page >= device.size() / pageSize) {
      throw Refusal.damaged("block %d lies outside the partition", page);
    }
    return page * pageSize;
  }
}
