package org.recoveryworkbench.engine.internal.recovery.menu;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.cachefiles.LogRotation;
import org.recoveryworkbench.engine.internal.menu.Key;
import org.recoveryworkbench.engine.internal.recovery.session.Display;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Shows the logs of /cache/recovery, a page at a time. */
final class LogViewer {
  private static final int LARGEST_LOG = 16 << 20;

  private final Session session;
  private final Display display;

  LogViewer(Session session) {
    this.session = session;
    this.display = session.display();
  }

  void run() throws IOException {
    List<String> items = new ArrayList<>();
    session.inCache("list the logs", () -> addLogs(items));
    items.add("Back");
    int chosen = 0;
    while (true) {
      chosen =
          display.choose(List.of("Select file to view"), items, chosen).orElse(items.size() - 1);
      if (chosen == items.size() - 1) {
        return;
      }
      String path = items.get(chosen);
      session.attempt("show " + path, () -> show(path));
    }
  }

  private void addLogs(List<String> paths) throws IOException {
    for (int number = 0; number < LogRotation.OLDEST; number++) {
      for (String log : List.of(CachePaths.LAST_LOG, CachePaths.LAST_KMSG)) {
        if (session.files().exists(LogRotation.numbered(log, number))) {
          paths.add(LogRotation.numbered(log, number));
        }
      }
    }
  }

  private void show(String path) throws IOException {
    ByteSource file = session.files().read(path);
    List<String> lines =
        ByteText.decode(file.readBytes(0, (int) Math.min(file.size(), LARGEST_LOG)))
            .lines()
            .toList();
    int top = 0;
    do {
      Key key =
          display
              .showPage(lines.subList(top, Math.min(lines.size(), top + Display.ROWS)))
              .orElse(Key.SELECT);
      if (key == Key.SELECT) {
        return;
      }
      top = Math.max(0, top + (key == Key.UP ? -Display.ROWS : Display.ROWS));
    } while (top < lines.size());
  }
}
