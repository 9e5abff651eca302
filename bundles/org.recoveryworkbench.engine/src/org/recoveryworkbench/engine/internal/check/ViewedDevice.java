package org.recoveryworkbench.engine.internal.check;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.device.PartitionSpec;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;

/** Shows a device to the script's checks. Its images are opened only if a check looks into them. */
final class ViewedDevice implements DeviceView, Closeable {
  private static final Pattern BY_NAME = Pattern.compile("/dev/block/(?:.+/)?by-name/[^/]+");

  private final Device device;
  private final List<Volume> volumes = new ArrayList<>();
  private final Map<String, Volume> byLocation = new HashMap<>();
  private final Map<String, Optional<FileSystem>> fileSystems = new HashMap<>();
  private Optional<Disks> disks = Optional.empty();

  ViewedDevice(Device device, VolumeTable table) {
    this.device = device;
    device.description().partitions().forEach(partition -> add(partition, table));
  }

  private void add(PartitionSpec partition, VolumeTable table) {
    String unslotted =
        device.description().hasSlots()
            ? partition.name().replaceFirst("_[ab]$", "")
            : partition.name();
    var rows =
        table.volumes().stream()
            .filter(
                row ->
                    row.partitionName().equals(partition.name())
                        || row.partitionName().equals(unslotted)
                        || partition.nodes().contains(row.device()))
            .toList();
    var first = rows.stream().findFirst();
    Volume volume =
        new Volume(
            partition.name(),
            partition.nodes().stream().findFirst().orElse(partition.name()),
            partition.size(),
            first.map(row -> row.mountPoint()).orElse(""),
            rows.stream().map(row -> row.type()).distinct().toList(),
            first.map(row -> row.isRaw()).orElse(true),
            first.map(row -> row.line()).orElse(0));
    volumes.add(volume);
    byLocation.put(partition.name(), volume);
    partition.nodes().forEach(node -> byLocation.put(node, volume));
    rows.forEach(row -> byLocation.putIfAbsent(row.device(), volume));
    if (!volume.mountPoint().isEmpty()) {
      byLocation.putIfAbsent(volume.mountPoint().substring(1), volume);
    }
  }

  @Override
  public List<Volume> volumes() {
    return volumes;
  }

  /** Like a run, this takes any by-name folder to lead to the partition of that name. */
  @Override
  public Optional<Volume> volumeAt(String location) {
    Volume listed = byLocation.get(location);
    if (listed != null) {
      return Optional.of(listed);
    }
    return volumes.stream()
        .filter(
            volume -> location.endsWith("/" + volume.name()) && BY_NAME.matcher(location).matches())
        .findFirst();
  }

  @Override
  public Map<String, String> properties() {
    return device.description().properties();
  }

  @Override
  public Presence presence(Volume volume, String path) {
    try {
      Optional<FileSystem> files = fileSystems.computeIfAbsent(volume.name(), this::openFiles);
      return files.isEmpty() ? Presence.UNKNOWN : presence(files.get(), path);
    } catch (IOException damagedImage) {
      return Presence.UNKNOWN;
    }
  }

  @Override
  public Path fstab() {
    return device.fstabFile();
  }

  Disks disks() throws IOException {
    if (disks.isEmpty()) {
      disks = Optional.of(device.inspect());
    }
    return disks.get();
  }

  @Override
  public void close() throws IOException {
    if (disks.isPresent()) {
      disks.get().close();
    }
  }

  private Optional<FileSystem> openFiles(String name) {
    try {
      Optional<Partition> partition = disks().find(name);
      return partition.isEmpty()
          ? Optional.empty()
          : Optional.of(FileSystems.open(partition.get().device(), Clock.systemUTC()));
    } catch (IOException noFileSystem) {
      return Optional.empty();
    }
  }

  private static Presence presence(FileSystem files, String path) throws IOException {
    Optional<FileStatus> status = files.status(path);
    if (status.isPresent()) {
      return status.get().isDirectory() ? Presence.FOLDER : Presence.OTHER;
    }
    for (int slash = path.indexOf('/', 1); slash > 0; slash = path.indexOf('/', slash + 1)) {
      Optional<FileStatus> parent = files.status(path.substring(0, slash));
      if (parent.isEmpty() || parent.get().isLink()) {
        return parent.isEmpty() ? Presence.ABSENT : Presence.UNKNOWN;
      }
    }
    return Presence.ABSENT;
  }
}
