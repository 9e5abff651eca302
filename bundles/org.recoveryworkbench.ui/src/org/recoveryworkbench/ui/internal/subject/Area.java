package org.recoveryworkbench.ui.internal.subject;

import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.vfs.DeviceFiles;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.layer.Overlay;
import org.recoveryworkbench.storage.internal.sparse.SparseImage;

/**
 * A partition, or an image of one, while it is open.
 *
 * @param mountPoint empty for a partition that the fstab gives no file system
 */
public record Area(String name, String mountPoint, BlockDevice content, boolean logical) {
  /** Reads something from open areas. */
  public interface Reader<T> {
    T read(List<Area> areas) throws IOException;
  }

  /** Tells whether a subject has areas. */
  public static boolean areIn(Subject subject) {
    return !(subject instanceof Dump dump) || dump.kind() == Dump.Kind.VOLUME;
  }

  /** Opens the areas of a subject for one reading. A dumped volume is taken to be /cache. */
  public static <T> T read(Subject subject, Reader<T> reader) throws IOException {
    if (subject instanceof DeviceSubject device) {
      return device.inspect(disks -> reader.read(of(disks)));
    }
    Dump dump = (Dump) subject;
    try (HostFile file = HostFile.openForReading(dump.file())) {
      ByteSource raw = SparseImage.expand(file);
      try (Overlay untouched = Overlay.scratch(raw, raw.size())) {
        return reader.read(List.of(new Area(dump.name(), CachePaths.CACHE, untouched, false)));
      }
    }
  }

  public static List<Area> of(Disks disks) throws IOException {
    Map<String, String> mountPoints = new HashMap<>();
    DeviceFiles.partitionsByMountPoint(disks)
        .forEach((point, partition) -> mountPoints.putIfAbsent(partition.name(), point));
    return disks.partitions().stream()
        .map(
            partition ->
                new Area(
                    partition.name(),
                    mountPoints.getOrDefault(partition.name(), ""),
                    partition.device(),
                    partition.logical()))
        .toList();
  }

  public static Area named(List<Area> areas, String name) throws InputException {
    return areas.stream()
        .filter(area -> area.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new InputException("There is no partition " + name + " any more."));
  }

  public boolean hasFiles() throws IOException {
    return FileSystems.probe(content).isPresent();
  }

  public FileSystem files() throws IOException {
    return FileSystems.open(content, Clock.systemUTC());
  }
}
