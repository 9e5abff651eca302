package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.Mount;
import org.recoveryworkbench.fstab.internal.table.Volume;

/** {@code mount} and {@code umount}, which in a recovery know the volumes of its fstab. */
final class MountTools {
  private static final int MOUNT_FAILED = 255;
  private static final Set<String> NOT_A_PARTITION = Set.of("bind", "rbind", "loop", "move");
  private static final Set<String> IN_MEMORY =
      Set.of("tmpfs", "proc", "sysfs", "debugfs", "devpts", "selinuxfs", "configfs", "functionfs");

  private final Kernel kernel;
  private final Storage storage;

  MountTools(UpdaterProcess process) {
    this.kernel = process.kernel();
    this.storage = process.storage();
  }

  void addTo(Map<String, Model> models) {
    models.put("mount", this::mount);
    models.put("umount", this::unmount);
  }

  private void mount(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "t:o:rwvn");
    List<String> options = line.words('o');
    String type = line.value('t').orElse("auto");
    if (IN_MEMORY.contains(type) || options.stream().anyMatch(NOT_A_PARTITION::contains)) {
      throw new NotModelled("a mount of anything but a partition");
    }
    List<String> operands = line.operands(0);
    if (operands.isEmpty()) {
      return;
    }
    boolean readOnly = line.has("r") || options.lastIndexOf("ro") > options.lastIndexOf("rw");
    String last = operands.get(operands.size() - 1);
    try {
      if (options.contains("remount")) {
        remount(last, readOnly);
      } else if (operands.size() == 1) {
        mountRow(last, type, readOnly);
      } else {
        storage.mount(storage.partition(operands.get(0)), type, last, readOnly);
      }
    } catch (InputException e) {
      boolean lacksDevice = operands.size() > 1 && kernel.partitionAt(operands.get(0)).isEmpty();
      throw new ProgramFailure(
          MOUNT_FAILED, lacksDevice ? storage.explain(operands.get(0), e) : Failures.describe(e));
    }
  }

  private void remount(String name, boolean readOnly) throws IOException {
    // The ramdisk is writable in any case.
    if (!name.equals("/")) {
      kernel.remount(mountPointOf(name), readOnly);
    }
  }

  /** Mounts the row of the fstab that has this mount point or block device. */
  private void mountRow(String name, String type, boolean readOnly) throws IOException {
    String wanted = name.replaceFirst("(?<=[^/])/+$", "");
    List<Volume> rows =
        kernel.machine().device().volumes().volumes().stream().filter(row -> !row.isRaw()).toList();
    for (Volume row : rows) {
      Optional<Partition> partition = kernel.partitionOf(row);
      // Recovery shows a system-as-root image under a name of its own.
      String point = row.mountPoint().equals("/") ? "/system_root" : row.mountPoint();
      if (partition.isPresent() && (point.equals(wanted) || row.device().equals(wanted))) {
        kernel.files().createDirectories(point, 0755);
        boolean flash = type.equals("auto") && Storage.FLASH_TYPES.contains(row.type());
        storage.mount(partition.get(), flash ? row.type() : type, point, readOnly);
        return;
      }
    }
    throw new InputException(
        "The device's fstab has no volume %s.%s"
            .formatted(
                name, Spelling.suggestion(name, rows.stream().map(Volume::mountPoint).toList())));
  }

  private void unmount(List<String> arguments) throws IOException, NotModelled {
    CommandLine.forEach(
        CommandLine.parse(arguments, "fldnv").operands(1),
        name -> kernel.unmount(mountPointOf(name)));
  }

  /** Either tool takes a mounted block device in place of its mount point. */
  private String mountPointOf(String name) throws IOException {
    return kernel.partitionAt(name).stream()
        .flatMap(partition -> kernel.mountsOf(partition).stream())
        .map(Mount::point)
        .reduce((lower, upper) -> upper)
        .orElse(name);
  }
}
