package org.recoveryworkbench.core.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Closes many things as one, the last opened first. */
public final class Resources implements Closeable {
  private final Deque<Closeable> open = new ArrayDeque<>();

  /** Takes charge of a resource and returns it. */
  public synchronized <T extends Closeable> T add(T resource) {
    open.push(resource);
    return resource;
  }

  @Override
  public synchronized void close() throws IOException {
    IOException failure = null;
    while (!open.isEmpty()) {
      try {
        open.pop().close();
      } catch (IOException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
