package org.recoveryworkbench.launch.internal.stepping;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps a run's thread waiting, and has it do errands meanwhile. What reads the running system has
 * to be done on that thread, which owns it.
 */
final class Hold {
  private final Deque<Runnable> errands = new ArrayDeque<>();
  private boolean released;

  /** Returns when the hold is released and every errand is done. */
  void serve() {
    for (Runnable errand = next(); errand != null; errand = next()) {
      errand.run();
    }
  }

  /** Returns false if it is too late for that. */
  synchronized boolean submit(Runnable errand) {
    if (!released) {
      errands.add(errand);
      notifyAll();
    }
    return !released;
  }

  synchronized void release() {
    released = true;
    notifyAll();
  }

  private synchronized @Nullable Runnable next() {
    try {
      while (errands.isEmpty() && !released) {
        wait();
      }
      return errands.poll();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
