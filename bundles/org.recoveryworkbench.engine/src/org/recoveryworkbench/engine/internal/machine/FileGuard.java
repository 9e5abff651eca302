package org.recoveryworkbench.engine.internal.machine;

import java.io.IOException;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.recoveryworkbench.core.internal.IoAction;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.FileTree.Change;
import org.recoveryworkbench.engine.internal.vfs.Location;
import org.recoveryworkbench.engine.internal.vfs.Mount;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * Leads changes of files through the gate, and warns of those that land in the ramdisk by mistake.
 */
final class FileGuard implements FileTree.Guard {
  private static final Set<Change> TAKES_ROOM =
      EnumSet.of(Change.CREATE, Change.MKDIR, Change.WRITE);

  private final Machine machine;
  private final DeviceNodes nodes;
  private final boolean fullCache;
  private final Set<String> mountPoints = new TreeSet<>(Comparator.<String>reverseOrder());

  FileGuard(Machine machine, DeviceNodes nodes, boolean fullCache) throws IOException {
    this.machine = machine;
    this.nodes = nodes;
    this.fullCache = fullCache;
    mountPoints.addAll(List.of("/system", "/vendor", "/data", "/sdcard"));
    machine.device().volumes().volumes().forEach(volume -> mountPoints.add(volume.mountPoint()));
    mountPoints.removeAll(List.of("/", "/tmp"));
  }

  @Override
  public void apply(Change kind, Location where, IoAction change) throws IOException {
    Optional<String> partition = where.mount().partition();
    if (partition.isEmpty()) {
      machine.gate().checkRunning();
      change.run();
      if (kind == Change.CREATE) {
        warnIfLost(where.path());
      }
    } else if (isFull(where.mount()) && TAKES_ROOM.contains(kind)) {
      throw new VolumeException(Errno.ENOSPC, where.path());
    } else {
      machine.gate().pass(partition.get(), verb(kind) + " " + where.path(), change);
    }
  }

  @Override
  public FileSystem.Usage usage(Mount mount) throws IOException {
    FileSystem.Usage usage = mount.fileSystem().usage();
    return isFull(mount) ? new FileSystem.Usage(usage.totalBytes(), 0) : usage;
  }

  private boolean isFull(Mount mount) {
    return fullCache && mount.point().equals("/cache");
  }

  private void warnIfLost(String path) {
    if (MountTable.isBelow(path, "/dev/block")) {
      machine
          .events()
          .warn(
              "%s is no block device of this device: the data went to a new file in the ramdisk, and is lost at reboot.%s"
                  .formatted(path, Spelling.suggestion(path, nodes.paths())));
    }
    mountPoints.stream()
        .filter(point -> MountTable.isBelow(path, point))
        .findFirst()
        .ifPresent(
            point ->
                machine
                    .events()
                    .warn(
                        point
                            + " is not mounted here: these files land in the ramdisk, not on the partition, and are lost at reboot."));
  }

  private static String verb(Change kind) {
    return switch (kind) {
      case MKDIR -> "create";
      case METADATA -> "set the metadata of";
      default -> kind.name().toLowerCase(Locale.ROOT);
    };
  }
}
