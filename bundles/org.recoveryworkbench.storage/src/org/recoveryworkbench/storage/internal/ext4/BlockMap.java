package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.List;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;

/** Where an inode's blocks lie. Changes go to the inode's copy, which the caller writes back. */
sealed interface BlockMap permits ExtentTree, IndirectMap {
  /** The most runs that one file may have. */
  int MAX_RUNS = 500_000;

  /** Returns how many blocks the map can describe. */
  long capacity();

  /** Returns the runs between two blocks of the file, in order and cut to that range. */
  List<Run> runs(long from, long to) throws IOException;

  /** Maps runs that are in file order. They fill holes, or replace runs at the same place. */
  void assign(List<Run> runs) throws IOException;

  /** Frees all blocks of the file from one on. */
  void truncate(long from) throws IOException;

  default List<Run> runs() throws IOException {
    return runs(0, capacity());
  }

  static void checkCount(List<Run> runs) throws Refusal {
    if (runs.size() > MAX_RUNS) {
      throw new Refusal(Errno.EFBIG, "the file has more than " + MAX_RUNS + " fragments");
    }
  }
}
