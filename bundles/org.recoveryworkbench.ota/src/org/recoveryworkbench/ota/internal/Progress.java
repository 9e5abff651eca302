package org.recoveryworkbench.ota.internal;

import java.io.IOException;

/** Follows long work. It is called on the thread that started the work. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (done, total) -> {};

  /** Reports how far the work is. Throwing anything cancels it, and reaches the work's caller. */
  void report(long done, long total) throws IOException;

  /** Returns the progress of one step that covers {@code length} of {@code total} units. */
  default Progress part(long start, long length, long total) {
    return (done, of) ->
        report(start + (of == 0 ? length : (long) (length * ((double) done / of))), total);
  }

  /** Returns the progress of work that comes after the end: it can be cancelled, but shows none. */
  default Progress finished() {
    return part(1, 0, 1);
  }
}
