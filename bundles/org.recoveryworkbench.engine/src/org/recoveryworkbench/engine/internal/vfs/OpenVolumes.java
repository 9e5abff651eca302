package org.recoveryworkbench.engine.internal.vfs;

import java.io.IOException;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** The file systems in use on a device: one instance for each partition, opened on demand. */
public final class OpenVolumes {
  private final Map<String, FileSystem> open = new ConcurrentHashMap<>();
  private final Clock clock;

  public OpenVolumes(Clock clock) {
    this.clock = clock;
  }

  public FileSystem get(Partition partition) throws IOException {
    FileSystem volume = open.get(partition.name());
    if (volume == null) {
      try {
        volume = FileSystems.open(partition.device(), clock);
      } catch (VolumeException e) {
        throw new VolumeException(e.errno(), "partition " + partition.name(), e.detail());
      }
      open.put(partition.name(), volume);
    }
    return volume;
  }

  /** Drops what is known of a partition that was written behind its file system's back. */
  public void forget(String partition) {
    open.remove(partition);
  }
}
