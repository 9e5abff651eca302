package org.recoveryworkbench.launch.internal.stepping;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.PartitionSpec;
import org.recoveryworkbench.fstab.internal.table.Volume;

/**
 * The names by which a user may mean a partition: its own, without a slot, its mount point, or
 * super if it lies in there.
 */
final class PartitionNames {
  private final Map<String, String> byMountPoint = new HashMap<>();

  private final List<String> physical;

  PartitionNames(Device device) throws IOException {
    physical =
        device.description().partitions().stream()
            .filter(spec -> !spec.isLogical())
            .map(PartitionSpec::name)
            .toList();
    for (Volume volume : device.volumes().volumes()) {
      byMountPoint.putIfAbsent(withoutSlash(volume.mountPoint()), volume.partitionName());
    }
  }

  boolean denotes(String name, String partition) {
    String bare = withoutSlash(name);
    String withoutSlot = partition.replaceFirst("_[ab]$", "");
    return bare.equals(partition)
        || (bare.equals(Disks.SUPER) && physical.contains(bare) && !physical.contains(partition))
        || byMountPoint.getOrDefault(bare, bare).equals(withoutSlot);
  }

  private static String withoutSlash(String name) {
    return name.startsWith("/") ? name.substring(1) : name;
  }
}
