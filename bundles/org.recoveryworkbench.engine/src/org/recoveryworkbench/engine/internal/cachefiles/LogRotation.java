package org.recoveryworkbench.engine.internal.cachefiles;

import java.io.IOException;
import org.recoveryworkbench.engine.internal.vfs.FileTree;

/** The numbered copies of a log: {@code last_log.1} is the run before the latest. */
public final class LogRotation {
  /** The highest number that is kept. */
  public static final int OLDEST = 10;

  private LogRotation() {}

  /** Returns the path of a copy; number 0 is the log itself. */
  public static String numbered(String log, int number) {
    return number == 0 ? log : log + "." + number;
  }

  /** Gives each copy the next number, which frees the log's own name. */
  public static void rotate(FileTree files, String log) throws IOException {
    for (int number = OLDEST - 1; number >= 0; number--) {
      if (files.exists(numbered(log, number))) {
        files.rename(numbered(log, number), numbered(log, number + 1));
      }
    }
  }
}
