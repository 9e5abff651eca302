package org.recoveryworkbench.storage.internal.vfs;

import java.util.HashMap;
import java.util.Map;

/**
 * Remembers the one name of each directory that was looked up. A damaged image can give a directory
 * two, and a walk of its tree would then never end.
 */
public final class Parentage {
  private final long root;
  private final Map<Long, Long> parents = new HashMap<>();
  private final Map<Long, String> names = new HashMap<>();

  public Parentage(long root) {
    this.root = root;
  }

  public void claim(long directory, long parent, String name) throws Refusal {
    Long knownParent = parents.putIfAbsent(directory, parent);
    String knownName = names.putIfAbsent(directory, name);
    if (directory == root
        || knownParent != null && (knownParent != parent || !name.equals(knownName))) {
      throw Refusal.damaged("the directory %s has a second name", name);
    }
  }

  public void release(long directory) {
    parents.remove(directory);
    names.remove(directory);
  }

  public void clear() {
    parents.clear();
    names.clear();
  }
}
