package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.language.internal.Finding;

/**
 * The settings and the device that apply to a file, as they are now.
 *
 * @param volumes the device's table; empty without one
 * @param problems why the settings or the device could not be read
 */
record Project(
    Optional<Path> folder,
    ProjectSettings settings,
    Optional<Device> device,
    VolumeTable volumes,
    List<Finding> problems) {
  static Project around(Path file, ProjectSettings overrides) {
    Optional<Path> folder = ProjectSettings.folderAbove(file);
    ProjectSettings settings = overrides;
    List<Finding> problems = new ArrayList<>();
    try {
      settings = folder.isEmpty() ? overrides : overrides.over(ProjectSettings.read(folder.get()));
    } catch (IOException e) {
      problems.add(Findings.unreadable(e));
    }
    try {
      if (settings.device().isPresent()) {
        Device device = Device.open(settings.device().get());
        return new Project(folder, settings, Optional.of(device), device.volumes(), problems);
      }
    } catch (IOException e) {
      problems.add(Findings.unreadable(e));
    }
    return new Project(folder, settings, Optional.empty(), VolumeTable.of(List.of()), problems);
  }

  /** Returns the findings whose codes are not switched off. */
  List<Finding> shown(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> !settings.codesOff().contains(finding.code()))
        .toList();
  }

  Optional<Path> settingsFile() {
    return folder.map(path -> path.resolve(ProjectSettings.FILE_NAME));
  }
}
