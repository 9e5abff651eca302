package org.recoveryworkbench.ui.internal.logs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.logs.RecoveryLog;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.ui.internal.subject.Area;
import org.recoveryworkbench.ui.internal.subject.Dump;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** The logs that a subject has, and the one that is shown. */
record LogsModel(List<String> names, String name, RecoveryLog log) {
  private static final String LIVE = "This run";
  private static final String FOLDER = CachePaths.FOLDER.substring(CachePaths.CACHE.length());

  /** Where a device with no cache partition keeps them, below /data. */
  private static final String FOLDER_ON_DATA = "/misc/recovery";

  private static final List<String> ORDER = List.of("last_log", "log", "last_install", "last_kmsg");
  private static final Pattern NAME =
      Pattern.compile("(last_log|log|last_install|last_kmsg)(\\.\\d{1,3})?");

  /** Reads the log of that name, or else the first. */
  static LogsModel of(Subject subject, String wanted) throws IOException {
    if (subject instanceof Dump dump && dump.kind() == Dump.Kind.LOG) {
      return new LogsModel(List.of(dump.name()), dump.name(), RecoveryLog.read(dump.file()));
    }
    Map<String, byte[]> chosen = new HashMap<>();
    List<String> names =
        new ArrayList<>(
            subject instanceof FollowedRun live && live.launched().run().isPresent()
                ? List.of(LIVE)
                : List.of());
    // Only the bytes are fetched here, since a run waits while its partitions are read.
    String name = Area.read(subject, areas -> fetch(areas, names, wanted, chosen));
    if (name.equals(LIVE) && subject instanceof FollowedRun run) {
      return new LogsModel(names, name, run.history().log());
    }
    return new LogsModel(names, name, RecoveryLog.parse(chosen.getOrDefault(name, new byte[0])));
  }

  private static String fetch(
      List<Area> areas, List<String> names, String wanted, Map<String, byte[]> chosen)
      throws IOException {
    Optional<Area> cache = mountedAt(areas, CachePaths.CACHE);
    Optional<Area> holder = cache.or(() -> mountedAt(areas, "/data"));
    String folder = cache.isPresent() ? FOLDER : FOLDER_ON_DATA;
    if (holder.isEmpty() || !holder.get().hasFiles()) {
      return names.isEmpty() ? "" : LIVE;
    }
    FileSystem files = holder.get().files();
    if (files.status(folder).filter(FileStatus::isDirectory).isPresent()) {
      files.list(folder).stream()
          .filter(NAME.asMatchPredicate())
          .sorted(
              Comparator.comparing((String file) -> ORDER.indexOf(file.replaceFirst("\\..*", "")))
                  .thenComparing(String::length))
          .forEach(names::add);
    }
    String name = names.contains(wanted) ? wanted : names.stream().findFirst().orElse("");
    if (NAME.matcher(name).matches()) {
      ByteSource content = files.content(folder + "/" + name);
      int length = (int) Math.min(content.size(), RecoveryLog.LIMIT_BYTES);
      chosen.put(name, content.readBytes(content.size() - length, length));
    }
    return name;
  }

  private static Optional<Area> mountedAt(List<Area> areas, String point) {
    return areas.stream().filter(area -> area.mountPoint().equals(point)).findFirst();
  }
}
