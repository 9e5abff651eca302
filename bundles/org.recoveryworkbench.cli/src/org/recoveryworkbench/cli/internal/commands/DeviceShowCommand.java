package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.vfs.DeviceFiles;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;
import picocli.CommandLine.Command;

/** {@code rwb device show}. */
@Command(name = "show", description = "List the device's partitions and snapshots.")
final class DeviceShowCommand extends DeviceSubcommand {
  private static final String ROW = "%-16s %10s  %-16s %s";

  @Override
  Exit run(Device device, Terminal terminal) throws IOException {
    terminal.print("%s: Android %s".formatted(device.name(), device.release()));
    try (Disks disks = device.inspect()) {
      if (device.description().hasSlots()) {
        terminal.print("Active slot: " + disks.activeSlotSuffix().substring(1));
      }
      Map<String, String> mountPoints = new HashMap<>();
      DeviceFiles.partitionsByMountPoint(disks)
          .forEach((point, partition) -> mountPoints.putIfAbsent(partition.name(), point));
      terminal.print(ROW.formatted("PARTITION", "SIZE", "MOUNT POINT", "CONTENT"));
      for (Partition partition : disks.partitions()) {
        String content = content(partition) + (partition.logical() ? ", inside super" : "");
        terminal.print(
            ROW.formatted(
                partition.name(),
                Sizes.describe(partition.size()),
                mountPoints.getOrDefault(partition.name(), "-"),
                content));
      }
    }
    if (!device.snapshots().isEmpty()) {
      terminal.print("Snapshots: " + String.join(", ", device.snapshots()));
    }
    return Exit.SUCCESS;
  }

  private static String content(Partition partition) throws IOException {
    Optional<String> type = FileSystems.probe(partition.device());
    if (type.isEmpty()) {
      return "raw";
    }
    if (SuperPartition.isSuper(partition.device())) {
      return "logical partitions";
    }
    try {
      FileSystem.Usage usage = FileSystems.open(partition.device(), Clock.systemUTC()).usage();
      return "%s, %s free".formatted(type.get(), Sizes.describe(usage.freeBytes()));
    } catch (InputException unreadable) {
      return type.get() + ", unreadable";
    }
  }
}
