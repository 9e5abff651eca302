package org.recoveryworkbench.ui.internal.device;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.changes.FileFacts;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.VolumeException;
import org.recoveryworkbench.storage.internal.superimage.LogicalPartition;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;
import org.recoveryworkbench.ui.internal.device.Node.Key;
import org.recoveryworkbench.ui.internal.device.Node.Kind;
import org.recoveryworkbench.ui.internal.parts.Icon;
import org.recoveryworkbench.ui.internal.parts.Texts;
import org.recoveryworkbench.ui.internal.subject.Area;
import org.recoveryworkbench.ui.internal.subject.DeviceSubject;
import org.recoveryworkbench.ui.internal.subject.Subject;

/**
 * The rows of the Device view, read as far as they are expanded.
 *
 * @param decoded the selected file in words, if it is one of recovery's
 */
record DeviceModel(List<Node> rows, String decoded) {
  /** A larger folder is cut off, so that a live update stays quick. */
  private static final int MOST_ENTRIES = 5000;

  static DeviceModel of(Subject subject, Set<Key> expanded, Optional<Key> selected)
      throws IOException {
    Optional<Device> device =
        subject instanceof DeviceSubject known
            ? Optional.of(known.stored().open())
            : Optional.empty();
    List<Node> rows = new ArrayList<>();
    String decoded =
        Area.read(
            subject,
            areas -> {
              for (Area area : areas) {
                if (!area.logical()) {
                  rows.add(
                      isSuper(area)
                          ? superPartition(area, areas, expanded)
                          : partition(area, "", expanded));
                }
              }
              return selected.isEmpty()
                  ? ""
                  : RecoveryFiles.decode(
                      areas, selected.get(), device.map(Device::release).orElse(Release.latest()));
            });
    for (String name : device.isEmpty() ? List.<String>of() : device.get().snapshots()) {
      rows.add(
          new Node(
              new Key(Kind.SNAPSHOT, "", name),
              Icon.SNAPSHOT,
              name,
              "",
              "snapshot",
              Optional.empty(),
              List.of()));
    }
    return new DeviceModel(rows, Texts.printable(decoded));
  }

  private static boolean isSuper(Area area) throws IOException {
    return area.name().equals(Disks.SUPER) && SuperPartition.isSuper(area.content());
  }

  private static Node superPartition(Area area, List<Area> areas, Set<Key> expanded)
      throws IOException {
    List<Node> inside = new ArrayList<>();
    long used = 0;
    for (LogicalPartition logical : SuperPartition.open(area.content()).partitions()) {
      inside.add(
          partition(
              Area.named(areas, logical.name()),
              "  (group %s)".formatted(logical.group()),
              expanded));
      used += logical.size();
    }
    long size = area.content().size();
    return new Node(
        Key.SUPER,
        Icon.PARTITION,
        area.name(),
        Sizes.describe(size),
        "logical, %d%% used".formatted(100 * used / size),
        Optional.empty(),
        inside);
  }

  private static Node partition(Area area, String remark, Set<Key> expanded) throws IOException {
    boolean obvious = area.mountPoint().isEmpty() || area.mountPoint().equals("/" + area.name());
    String name = area.name() + (obvious ? "" : "  " + area.mountPoint()) + remark;
    String size = Sizes.describe(area.content().size());
    String use = area.mountPoint().isEmpty() ? "raw" : "not formatted";
    try {
      if (area.hasFiles()) {
        FileSystem files = area.files();
        Key key = new Key(Kind.VOLUME, area.name(), "/");
        return new Node(
            key,
            Icon.VOLUME,
            name,
            size,
            use(files),
            FileFacts.read(files, "/"),
            children(files, key, expanded));
      }
    } catch (VolumeException e) {
      Key key = new Key(Kind.PARTITION, area.name(), "");
      return new Node(
          key,
          Icon.WARNING,
          name,
          size,
          "unreadable",
          Optional.empty(),
          List.of(Node.remark(key, Icon.ERROR, e.detail())));
    }
    return new Node(
        new Key(Kind.PARTITION, area.name(), ""),
        Icon.PARTITION,
        name,
        size,
        use,
        Optional.empty(),
        List.of());
  }

  private static String use(FileSystem files) throws IOException {
    FileSystem.Usage usage = files.usage();
    return "%s, %d%% used"
        .formatted(
            files.type(),
            100 * (usage.totalBytes() - usage.freeBytes()) / Math.max(1, usage.totalBytes()));
  }

  private static List<Node> children(FileSystem files, Key folder, Set<Key> expanded)
      throws IOException {
    if (!expanded.contains(folder)) {
      return List.of(Node.remark(folder, Icon.RUNNING, "Reading…"));
    }
    List<Node> rows = new ArrayList<>();
    try {
      List<String> names = files.list(folder.path());
      for (String name : names.subList(0, Math.min(names.size(), MOST_ENTRIES))) {
        rows.add(entry(files, folder.area(), MountTable.child(folder.path(), name), expanded));
      }
      rows.sort(Comparator.comparing(row -> !row.key().holdsFiles()));
      if (names.size() > MOST_ENTRIES) {
        rows.add(
            Node.remark(
                folder, Icon.NOTE, (names.size() - MOST_ENTRIES) + " more; 'rwb ls' lists them"));
      }
    } catch (VolumeException e) {
      rows.add(Node.remark(folder, Icon.ERROR, Failures.describe(e)));
    }
    return rows;
  }

  private static Node entry(FileSystem files, String area, String path, Set<Key> expanded)
      throws IOException {
    FileFacts facts =
        FileFacts.read(files, path).orElseThrow(() -> new VolumeException(Errno.EUCLEAN, path));
    Optional<FileFacts> known = Optional.of(facts);
    return switch (facts.kind()) {
      case DIRECTORY -> {
        Key key = new Key(Kind.FOLDER, area, path);
        yield new Node(
            key, Icon.FOLDER, key.fileName(), "", "", known, children(files, key, expanded));
      }
      case FILE -> {
        Key key = new Key(Kind.FILE, area, path);
        yield new Node(
            key,
            Icon.FILE,
            key.fileName(),
            Sizes.describe(facts.size()),
            facts.capabilities() == 0 ? "" : "capabilities " + facts.hexCapabilities(),
            known,
            List.of());
      }
      case LINK, SPECIAL -> {
        Key key = new Key(Kind.OTHER, area, path);
        yield new Node(
            key,
            Icon.LINK,
            key.fileName(),
            "",
            facts.linkTarget().map("→ "::concat).orElse("special file"),
            known,
            List.of());
      }
    };
  }
}
