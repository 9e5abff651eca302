package org.recoveryworkbench.ui.internal.subject;

import java.io.IOException;
import java.nio.file.Path;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.launch.internal.WorkspacePaths;

/** A device folder. It is opened for each use, so nothing stays locked or goes stale. */
public record StoredDevice(Path folder) implements DeviceSubject {
  /** Changes partitions. */
  public interface Edit {
    void apply(Disks disks) throws IOException;
  }

  public StoredDevice {
    folder = folder.toAbsolutePath().normalize();
  }

  /** Returns the path in the workspace, or else the folder's name. */
  @Override
  public String name() {
    String stored = WorkspacePaths.of(folder);
    return Path.of(stored).isAbsolute() ? String.valueOf(folder.getFileName()) : stored;
  }

  @Override
  public String title() {
    return "Device " + name();
  }

  @Override
  public StoredDevice stored() {
    return this;
  }

  public Device open() throws IOException {
    return Device.open(folder);
  }

  @Override
  public <T> T inspect(Run.Inspection<T> inspection) throws IOException {
    try (Disks disks = open().inspect()) {
      return inspection.read(disks);
    }
  }

  /** Makes a change that is kept. It is refused while a run has the device. */
  public void edit(Edit edit) throws IOException {
    try (Disks disks = open().begin(Device.Changes.KEEP)) {
      edit.apply(disks);
    }
  }
}
