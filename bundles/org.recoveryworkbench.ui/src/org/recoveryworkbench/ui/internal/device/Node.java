package org.recoveryworkbench.ui.internal.device;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.changes.FileFacts;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.ui.internal.parts.Icon;

/**
 * A row of the Device view.
 *
 * @param use how full a volume is, or where a link leads
 * @param children none for a file; a placeholder for a folder that has not been read
 */
record Node(
    Key key,
    Icon icon,
    String name,
    String size,
    String use,
    Optional<FileFacts> facts,
    List<Node> children) {
  /** What a row stands for. */
  enum Kind {
    PARTITION,
    VOLUME,
    FOLDER,
    FILE,
    OTHER,
    SNAPSHOT
  }

  /**
   * Identifies a row from one reading to the next.
   *
   * @param path within the volume; for a snapshot, its name
   */
  record Key(Kind kind, String area, String path) {
    static final Key SUPER = new Key(Kind.PARTITION, Disks.SUPER, "");

    boolean holdsFiles() {
      return kind == Kind.VOLUME || kind == Kind.FOLDER;
    }

    String fileName() {
      return path.substring(path.lastIndexOf('/') + 1);
    }
  }

  /** Returns a row that only says something. */
  static Node remark(Key parent, Icon icon, String text) {
    return new Node(
        new Key(Kind.OTHER, parent.area(), parent.path() + "//"),
        icon,
        text,
        "",
        "",
        Optional.empty(),
        List.of());
  }
}
