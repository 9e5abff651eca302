package org.recoveryworkbench.engine.internal.machine;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.recoveryworkbench.core.internal.IoAction;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.Location;
import org.recoveryworkbench.engine.internal.vfs.Mount;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.engine.internal.vfs.OpenVolumes;
import org.recoveryworkbench.engine.internal.vfs.Ramdisk;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * What one boot offers its programs: properties, a ramdisk, mounts and block devices. Every change
 * that is made through it passes the run's {@link WriteGate}. Closing it loses the ramdisk.
 */
public final class Kernel implements Closeable {
  /** Which image was booted. */
  public enum Image {
    MAIN_SYSTEM,
    RECOVERY
  }

  private static final List<String> DIRECTORIES =
      List.of(
          "/tmp",
          "/dev/block",
          "/etc",
          "/proc",
          "/sbin",
          "/sys",
          "/system",
          "/cache",
          "/data",
          "/sdcard");
  private static final Set<String> EXT_FAMILY = Set.of("ext2", "ext3", "ext4");

  private final Machine machine;
  private final Map<String, String> properties;
  private final DeviceNodes nodes;
  private final OpenVolumes volumes;
  private final Ramdisk ramdisk;
  private final FileTree files;

  /**
   * Boots.
   *
   * @param bootProperties what the bootloader adds to the device's properties
   */
  public Kernel(Machine machine, Image image, Map<String, String> bootProperties)
      throws IOException {
    this.machine = machine;
    properties = new TreeMap<>(machine.device().description().properties());
    properties.putAll(bootProperties);
    nodes = new DeviceNodes(machine);
    volumes = new OpenVolumes(machine.clock());
    Set<String> directories = new LinkedHashSet<>(DIRECTORIES);
    nodes.paths().forEach(path -> directories.add(MountTable.parent(path)));
    ramdisk = new Ramdisk(directories, machine.clock());
    boolean fullCache = image == Image.RECOVERY && machine.settings().faults().fullCache();
    files = new FileTree(new MountTable(ramdisk.mount()), new FileGuard(machine, nodes, fullCache));
  }

  public Machine machine() {
    return machine;
  }

  public Events events() {
    return machine.events();
  }

  public Map<String, String> properties() {
    return Collections.unmodifiableMap(properties);
  }

  /** Returns a property, or empty text as {@code getprop} does. */
  public String property(String key) {
    return properties.getOrDefault(key, "");
  }

  public FileTree files() {
    return files;
  }

  public DeviceNodes nodes() {
    return nodes;
  }

  /** Finds the partition behind a block device path, following links that a script made. */
  public Optional<Partition> partitionAt(String path) throws IOException {
    boolean linked = files.linkStatus(path).filter(FileStatus::isLink).isPresent();
    return nodes.find(linked ? files.readLink(path) : path);
  }

  /** Finds the partition behind a row of the fstab, in the running slot. */
  public Optional<Partition> partitionOf(Volume volume) throws IOException {
    return machine.disks().find(volume, property("ro.boot.slot_suffix"));
  }

  /** Opens a partition for raw reads and writes. */
  public BlockDevice open(Partition partition) {
    return new GatedDevice(partition, machine, () -> overwritten(partition));
  }

  /** Opens a block device or a file for reading. */
  public ByteSource read(String path) throws IOException {
    Optional<Partition> partition = partitionAt(path);
    return partition.isPresent() ? open(partition.get()) : files.read(path);
  }

  /** Makes a file system on the first {@code sizeBytes} of a partition, as one write boundary. */
  public void format(Partition partition, String type, long sizeBytes) throws IOException {
    machine
        .gate()
        .pass(
            partition.name(),
            "format %s as %s".formatted(partition.name(), type),
            () -> FileSystems.format(partition.device(), type, sizeBytes, machine.clock()));
    overwritten(partition);
    if (volumes.get(partition).isStandIn()) {
      events()
          .assume(
              "%s is formatted as a stand-in for %s: it holds files as that would, but a phone could not mount its image."
                  .formatted(partition.name(), type));
    }
    events().emit(new RunEvent.RawWritten(partition.name(), 0, sizeBytes));
  }

  /** Changes a file system's own structures, as one write boundary. It may be mounted. */
  public void maintain(Partition partition, String action, IoAction change) throws IOException {
    machine.gate().pass(partition.name(), action, change);
    volumes.forget(partition.name());
  }

  /**
   * Mounts a partition on an existing directory.
   *
   * @param type a file system, or {@code auto}
   * @throws VolumeException EBUSY if it is mounted there already, EINVAL if it holds no such file
   *     system
   */
  public void mount(Partition partition, String type, String mountPoint, boolean readOnly)
      throws IOException {
    Location at = files.mounts().resolve(mountPoint, true);
    if (at.isMountPoint() && at.mount().partition().equals(Optional.of(partition.name()))) {
      throw new VolumeException(
          Errno.EBUSY, mountPoint, partition.name() + " is mounted there already");
    }
    if (files.status(mountPoint).filter(FileStatus::isDirectory).isEmpty()) {
      throw new VolumeException(Errno.ENOENT, mountPoint, "the mount point is no directory");
    }
    String found = volumes.get(partition).type();
    if (!type.equals("auto")
        && !type.equals(found)
        && !EXT_FAMILY.containsAll(List.of(type, found))) {
      throw new VolumeException(
          Errno.EINVAL, mountPoint, "%s holds %s, not %s".formatted(partition.name(), found, type));
    }
    if (!readOnly && !volumes.get(partition).isWritable()) {
      throw new VolumeException(
          Errno.EROFS,
          mountPoint,
          partition.name() + " has features that allow only a read-only mount");
    }
    if (!readOnly && mountsOf(partition).isEmpty()) {
      recordMount(partition);
    }
    files
        .mounts()
        .add(
            new Mount(
                at.path(), Optional.of(partition.name()), readOnly, () -> volumes.get(partition)));
    events().emit(new RunEvent.Mounted(at.path(), partition.name(), found));
  }

  /** Makes a mounted volume read-only or writable. */
  public void remount(String mountPoint, boolean readOnly) throws IOException {
    Mount mount = mounted(mountPoint);
    if (mount.isReadOnly() && !readOnly) {
      recordMount(machine.disks().named(mount.partition().orElseThrow()));
    }
    files.mounts().replace(mount, mount.remounted(readOnly));
  }

  /**
   * Unmounts the topmost volume at a mount point.
   *
   * @throws VolumeException EINVAL if there is none, EBUSY if another is mounted inside it
   */
  public void unmount(String mountPoint) throws IOException {
    Mount mount = mounted(mountPoint);
    List<Mount> all = files.mounts().all();
    if (all.stream()
        .skip(all.indexOf(mount))
        .anyMatch(later -> MountTable.isBelow(later.point(), mount.point()))) {
      throw new VolumeException(Errno.EBUSY, mountPoint);
    }
    files.mounts().remove(mount);
    mount.partition().ifPresent(volumes::forget);
    events().emit(new RunEvent.Unmounted(mount.point()));
  }

  /** Tells whether a partition is mounted at exactly this path, as /proc/mounts would. */
  public boolean isMounted(String mountPoint) {
    return files.mounts().at(mountPoint).flatMap(Mount::partition).isPresent();
  }

  public List<Mount> mountsOf(Partition partition) {
    return files.mounts().all().stream()
        .filter(mount -> mount.partition().equals(Optional.of(partition.name())))
        .toList();
  }

  @Override
  public void close() throws IOException {
    ramdisk.close();
  }

  private Mount mounted(String mountPoint) throws IOException {
    Location at = files.mounts().resolve(mountPoint, true);
    if (!at.isMountPoint() || at.mount().partition().isEmpty()) {
      throw new VolumeException(Errno.EINVAL, mountPoint, "nothing is mounted there");
    }
    return at.mount();
  }

  /** A writable mount changes the superblock, which is what breaks a later incremental update. */
  private void recordMount(Partition partition) throws IOException {
    maintain(
        partition,
        "mount " + partition.name() + " read-write",
        () -> FileSystems.recordMount(partition.device(), machine.clock()));
  }

  private void overwritten(Partition partition) {
    volumes.forget(partition.name());
    for (Mount mount : mountsOf(partition)) {
      events()
          .warn(
              "%s is overwritten while it is mounted at %s. A phone may corrupt it; unmount it first."
                  .formatted(partition.name(), mount.point()));
    }
  }
}
