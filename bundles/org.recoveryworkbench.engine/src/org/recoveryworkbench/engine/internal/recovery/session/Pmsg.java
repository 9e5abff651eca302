package org.recoveryworkbench.engine.internal.recovery.session;

import java.util.Map;
import java.util.TreeMap;

/** The kernel's persistent RAM, in which recovery's logs outlast a reboot but not a power cut. */
public final class Pmsg {
  private final Map<String, byte[]> files = new TreeMap<>();

  void put(String name, byte[] content) {
    files.put(name, content);
  }

  /** Returns the files by name, and forgets them. */
  public Map<String, byte[]> take() {
    Map<String, byte[]> taken = new TreeMap<>(files);
    files.clear();
    return taken;
  }
}
