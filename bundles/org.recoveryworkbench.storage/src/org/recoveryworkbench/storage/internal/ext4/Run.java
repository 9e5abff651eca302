package org.recoveryworkbench.storage.internal.ext4;

import java.util.List;

/**
 * Blocks that are adjacent both in a file and on the volume.
 *
 * @param written false for blocks that are only reserved, and read as zeros
 */
record Run(long logical, long physical, long length, boolean written) {
  long end() {
    return logical + length;
  }

  /**
   * Returns the part between two blocks of the file. Its length is not positive if there is none.
   */
  Run clip(long from, long to) {
    long start = Math.max(logical, from);
    return new Run(start, physical + start - logical, Math.min(end(), to) - start, written);
  }

  /** Adds this run to a list, as part of the last one if it continues that within a limit. */
  void appendTo(List<Run> runs, long longest) {
    if (length <= 0) {
      return;
    }
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && continues(last) && last.length + length <= longest) {
      runs.set(
          runs.size() - 1, new Run(last.logical, last.physical, last.length + length, written));
    } else {
      runs.add(this);
    }
  }

  private boolean continues(Run last) {
    return last.end() == logical
        && last.physical + last.length == physical
        && last.written == written;
  }
}
