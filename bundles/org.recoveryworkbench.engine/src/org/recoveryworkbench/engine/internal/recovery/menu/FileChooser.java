package org.recoveryworkbench.engine.internal.recovery.menu;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/** Lets the user pick a zip on a volume: browse_directory in recovery.cpp. */
final class FileChooser {
  static final String SD_CARD = "/sdcard";

  private static final String UP = "../";

  private FileChooser() {}

  /** Returns empty if the user leaves by the top, or nobody is there. */
  static Optional<String> choose(Session session, String root) throws IOException {
    String folder = root;
    while (true) {
      List<String> items = items(session.files(), folder);
      OptionalInt choice =
          session.display().choose(List.of("Choose a package to install:", folder), items, 0);
      if (choice.isEmpty() || (choice.getAsInt() == 0 && folder.equals(root))) {
        return Optional.empty();
      }
      String item = items.get(choice.getAsInt());
      if (!item.endsWith("/")) {
        return Optional.of(MountTable.child(folder, item));
      }
      folder =
          item.equals(UP)
              ? MountTable.parent(folder)
              : MountTable.child(folder, item.substring(0, item.length() - 1));
    }
  }

  private static List<String> items(FileTree files, String folder) throws IOException {
    List<String> items = new ArrayList<>(List.of(UP));
    List<String> folders = new ArrayList<>();
    for (String name : files.list(folder).stream().sorted().toList()) {
      Optional<FileStatus> status = files.linkStatus(MountTable.child(folder, name));
      if (status.filter(FileStatus::isDirectory).isPresent()) {
        folders.add(name + "/");
      } else if (status.filter(FileStatus::isFile).isPresent()
          && name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
        items.add(name);
      }
    }
    items.addAll(folders);
    return items;
  }
}
