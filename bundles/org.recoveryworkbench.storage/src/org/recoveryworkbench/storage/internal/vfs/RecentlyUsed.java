package org.recoveryworkbench.storage.internal.vfs;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** A cache that drops what was used longest ago. Its keys are numbers of blocks or nodes. */
public final class RecentlyUsed<V> {
  private final Map<Long, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;

  public RecentlyUsed(int capacity) {
    this.capacity = capacity;
  }

  public @Nullable V get(long key) {
    return values.get(key);
  }

  public void put(long key, V value) {
    values.put(key, value);
    if (values.size() > capacity) {
      dropOldest();
    }
  }

  public Collection<V> values() {
    return values.values();
  }

  public void dropOldest() {
    values.remove(values.keySet().iterator().next());
  }

  public void remove(long key) {
    values.remove(key);
  }

  public void clear() {
    values.clear();
  }
}
