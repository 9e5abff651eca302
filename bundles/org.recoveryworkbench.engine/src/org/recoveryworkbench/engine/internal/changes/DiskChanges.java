package org.recoveryworkbench.engine.internal.changes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.layer.Overlay.BlockRange;
import org.recoveryworkbench.storage.internal.superimage.LogicalPartition;
import org.recoveryworkbench.storage.internal.superimage.PartitionGroup;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;

/** Finds what has happened to a device's partitions since they were opened. */
public final class DiskChanges {
  private static final String SUPER = "super";

  private final Disks disks;
  private final List<PartitionChanges> found = new ArrayList<>();

  private DiskChanges(Disks disks) {
    this.disks = disks;
  }

  /** Returns the partitions that were written or laid out anew; logical ones follow super. */
  public static List<PartitionChanges> of(Disks disks) throws IOException {
    DiskChanges changes = new DiskChanges(disks);
    try (Disks before = disks.before()) {
      for (Map.Entry<String, List<BlockRange>> written : disks.writtenBlocks().entrySet()) {
        String name = written.getKey();
        BlockDevice earlier = before.find(name).orElseThrow().device();
        BlockDevice later = disks.find(name).orElseThrow().device();
        changes.add(name, earlier, later, written.getValue(), written.getValue());
        if (name.equals(SUPER)) {
          changes.addLogical(earlier, later, new WrittenBlocks(written.getValue()));
        }
      }
    }
    return List.copyOf(changes.found);
  }

  private void addLogical(BlockDevice earlier, BlockDevice later, WrittenBlocks inSuper)
      throws IOException {
    Map<String, Mapped> before = logicalPartitions(earlier);
    Map<String, Mapped> after = logicalPartitions(later);
    Set<String> names = new LinkedHashSet<>(after.keySet());
    names.addAll(before.keySet());
    for (String name : names) {
      Mapped old = before.getOrDefault(name, Mapped.absent(name));
      Mapped now = after.getOrDefault(name, Mapped.absent(name));
      List<BlockRange> written = inSuper.within(now.partition()).ranges();
      boolean inPlace = old.partition().segments().equals(now.partition().segments());
      if (!inPlace || !written.isEmpty()) {
        List<BlockRange> all = List.of(new BlockRange(0, Long.MAX_VALUE));
        add(name, old.device(), now.device(), written, inPlace ? written : all);
      }
    }
  }

  private void add(
      String name,
      BlockDevice before,
      BlockDevice after,
      List<BlockRange> written,
      List<BlockRange> suspect)
      throws IOException {
    Optional<String> mountPoint = mountPointOf(name);
    VolumeComparison.Result result =
        mountPoint.isEmpty()
            ? new VolumeComparison.Result(List.of(), Optional.empty())
            : VolumeComparison.compare(before, after, suspect);
    found.add(
        new PartitionChanges(
            name,
            mountPoint,
            before.size(),
            after.size(),
            written,
            result.files(),
            result.problem()));
  }

  private Optional<String> mountPointOf(String partition) throws IOException {
    Set<String> names = new HashSet<>(List.of(partition, partition.replaceFirst("_[ab]$", "")));
    return disks.device().volumes().volumes().stream()
        .filter(volume -> !volume.isRaw() && names.contains(volume.partitionName()))
        .map(Volume::mountPoint)
        .filter(point -> point.startsWith("/"))
        .findFirst();
  }

  /** A logical partition with its content. */
  private record Mapped(LogicalPartition partition, BlockDevice device) {
    static Mapped absent(String name) {
      return new Mapped(
          new LogicalPartition(name, PartitionGroup.DEFAULT, 0, List.of()),
          new MemoryDevice(new byte[0]));
    }
  }

  /** Returns none if a script has left something else in super. */
  private static Map<String, Mapped> logicalPartitions(BlockDevice device) throws IOException {
    Map<String, Mapped> mapped = new LinkedHashMap<>();
    try {
      SuperPartition container = SuperPartition.open(device);
      for (LogicalPartition partition : container.partitions()) {
        mapped.put(partition.name(), new Mapped(partition, container.map(partition)));
      }
      return mapped;
    } catch (InputException unreadable) {
      return Map.of();
    }
  }
}
