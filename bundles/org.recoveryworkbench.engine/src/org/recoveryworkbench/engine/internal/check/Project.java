package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.language.internal.Finding;

/**
 * The settings and the device that apply to a file, as they are now.
 *
 * @param problems why the settings or the device could not be read
 */
record Project(
    Optional<Path> folder,
    ProjectSettings settings,
    Optional<Device> device,
    List<Finding> problems) {
  static Project around(Path file, ProjectSettings overrides) {
    Optional<Path> folder = ProjectSettings.folderAbove(file);
    ProjectSettings settings = overrides;
    try {
      if (folder.isPresent()) {
        settings = overrides.over(ProjectSettings.read(folder.get()));
      }
      return new Project(folder, settings, open(settings.device()), List.of());
    } catch (IOException e) {
      return new Project(folder, settings, Optional.empty(), List.of(Findings.unreadable(e)));
    }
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

  private static Optional<Device> open(Optional<Path> folder) throws IOException {
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    Device device = Device.open(folder.get());
    device.volumes();
    return Optional.of(device);
  }
}
