package org.recoveryworkbench.engine.internal.sideload;

import java.time.Duration;

/**
 * How the device waits for adb.
 *
 * @param limit how long one wait may take
 * @param checkRunning is called often, and ends the wait by throwing
 */
public record Patience(Duration limit, Runnable checkRunning) {
  static final int POLL_MILLIS = 50;

  /** Tells whether a wait that began at a {@link System#nanoTime} goes on. */
  boolean lastsSince(long start) {
    checkRunning.run();
    return System.nanoTime() - start < limit.toNanos();
  }
}
