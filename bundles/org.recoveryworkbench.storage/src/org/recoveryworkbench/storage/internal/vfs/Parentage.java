package org.recoveryworkbench.storage.internal.vfs;

import java.util.HashMap;
import java.util.Map;

/**
 * Remembers the one entry that leads to each directory that was looked up. A damaged image can have
 * two, and a walk of its tree would then never end.
 */
public final class Parentage {
  private final long root;
  private final Map<Long, Object> entries = new HashMap<>();

  public Parentage(long root) {
    this.root = root;
  }

  /** Notes that a directory was reached by an entry, which is any value that identifies that. */
  public void claim(long directory, Object entry) throws Refusal {
    Object known = entries.putIfAbsent(directory, entry);
    if (directory == root || known != null && !known.equals(entry)) {
      throw Refusal.damaged("a directory has two names");
    }
  }

  public void release(long directory) {
    entries.remove(directory);
  }

  public void clear() {
    entries.clear();
  }
}
