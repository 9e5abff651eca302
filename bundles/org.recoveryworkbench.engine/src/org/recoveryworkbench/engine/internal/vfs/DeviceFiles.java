package org.recoveryworkbench.engine.internal.vfs;

import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.IoAction;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.fstab.internal.table.Volume;

/** The files of a device that is not running: every volume of the fstab, at its mount point. */
public final class DeviceFiles implements Closeable {
  private final Ramdisk ramdisk;
  private final FileTree tree;

  /** Mounts the volumes. Changes go straight to {@code disks}. */
  public DeviceFiles(Disks disks, Clock clock) throws IOException {
    Map<String, Partition> partitions = partitionsByMountPoint(disks);
    ramdisk = new Ramdisk(partitions.keySet(), clock);
    MountTable mounts = new MountTable(ramdisk.mount());
    OpenVolumes volumes = new OpenVolumes(clock);
    partitions.forEach(
        (point, partition) ->
            mounts.add(
                new Mount(
                    point, Optional.of(partition.name()), false, () -> volumes.get(partition))));
    tree = new FileTree(mounts, DeviceFiles::refuseRamdisk);
  }

  /** Returns the partitions that the fstab gives a file system, parents before their children. */
  public static SortedMap<String, Partition> partitionsByMountPoint(Disks disks)
      throws IOException {
    SortedMap<String, Partition> partitions = new TreeMap<>();
    String slot = disks.activeSlotSuffix();
    for (Volume volume : disks.device().volumes().volumes()) {
      Optional<Partition> partition = disks.find(volume, slot);
      if (!volume.isRaw() && volume.mountPoint().startsWith("/") && partition.isPresent()) {
        // Recovery shows a system-as-root image under this name too.
        partitions.putIfAbsent(
            volume.mountPoint().equals("/") ? "/system_root" : volume.mountPoint(),
            partition.get());
      }
    }
    return partitions;
  }

  public FileTree tree() {
    return tree;
  }

  @Override
  public void close() throws IOException {
    ramdisk.close();
  }

  private static void refuseRamdisk(FileTree.Change kind, Location where, IoAction change)
      throws IOException {
    if (where.mount().partition().isEmpty()) {
      throw new InputException(
          where.path()
              + " is on no volume of the device, so nothing can be kept there. Choose a path below a mount point.");
    }
    change.run();
  }
}
