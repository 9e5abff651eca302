package org.recoveryworkbench.engine.internal.updater.process;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.vfs.FileTree;

/** Makes room on /cache. Mirrors applypatch/freecache.cpp. */
public final class CacheSpace {
  /** The copy of a source that is being patched; it is never deleted to make room. */
  public static final String BACKUP = "/cache/saved.file";

  public static final String RECOVERY_FOLDER = "/cache/recovery";

  private static final String CACHE = "/cache";
  private static final Pattern LOG = Pattern.compile(".*/last_(?:log|kmsg)(?:\\.(\\d{1,9}))?.*");

  private final UpdaterProcess process;
  private final FileTree files;

  public CacheSpace(UpdaterProcess process) {
    this.process = process;
    this.files = process.files();
  }

  /** Deletes files that nobody needs until that many bytes are free, or throws. */
  public void require(long bytes) throws IOException {
    process.console().log("%d bytes free on /cache (%d needed)".formatted(free(), bytes));
    if (free() >= bytes) {
      return;
    }
    for (String file : expendableFiles()) {
      files.delete(file);
      process.console().log("deleted %s; now %d bytes free".formatted(file, free()));
      if (free() >= bytes) {
        return;
      }
    }
    throw new InputException(
        "/cache has %d bytes free, and %d are needed.".formatted(free(), bytes));
  }

  private long free() throws IOException {
    return files.usage(CACHE).freeBytes();
  }

  private List<String> expendableFiles() throws IOException {
    List<String> expendable = new ArrayList<>(filesIn(CACHE));
    if (process.has(UpdaterTrait.FREES_LOGS)) {
      filesIn(RECOVERY_FOLDER).stream()
          .filter(LOG.asMatchPredicate())
          .sorted(Comparator.comparingInt(CacheSpace::age).reversed())
          .forEach(expendable::add);
    } else {
      expendable.addAll(filesIn(RECOVERY_FOLDER + "/otatest"));
    }
    // The package is open, and so is safe.
    expendable.removeAll(List.of(BACKUP, process.zip().name()));
    return expendable;
  }

  private static int age(String log) {
    Matcher name = LOG.matcher(log);
    return name.matches() && name.group(1) != null ? Integer.parseInt(name.group(1)) : 0;
  }

  private List<String> filesIn(String folder) throws IOException {
    return process.storage().filesIn(folder);
  }
}
