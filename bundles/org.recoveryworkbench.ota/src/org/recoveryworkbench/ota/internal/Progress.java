package org.recoveryworkbench.ota.internal;

import java.io.IOException;

/** Follows long work. It is called on the thread that started the work. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (done, total) -> {};

  /** Reports how far the work is. Throwing anything cancels it, and reaches the work's caller. */
  void report(long done, long total) throws IOException;
}
