package org.recoveryworkbench.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.engine.internal.check.Checker;
import org.recoveryworkbench.engine.internal.check.ProjectSettings;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.engine.internal.sweep.Selection;
import org.recoveryworkbench.engine.internal.sweep.Sweep;
import org.recoveryworkbench.engine.internal.sweep.SweepResult;
import org.recoveryworkbench.language.internal.Severity;

/**
 * A device folder, as {@code rwb device create} makes it. Nothing here changes the folder: each
 * method works on a snapshot.
 *
 * <p>An {@link IOException} means that the device or the package cannot be used at all, and has a
 * message for people. A package that a phone would refuse is a result, not an exception.
 */
public final class VirtualDevice {
  private final Device device;

  private VirtualDevice(Device device) {
    this.device = device;
  }

  public static VirtualDevice open(Path folder) throws IOException {
    return new VirtualDevice(Device.open(folder));
  }

  /** Returns the errors that {@code rwb check} finds in a zip or package folder for this device. */
  public List<String> check(Path updatePackage) throws IOException {
    ProjectSettings settings =
        new ProjectSettings(Optional.of(device.folder()), Optional.empty(), Set.of(), Set.of());
    return new Checker(settings, List.of())
        .check(updatePackage).stream()
            .filter(found -> found.finding().severity() == Severity.ERROR)
            .map(
                found ->
                    "%s:%d: %s"
                        .formatted(found.file(), found.finding().line(), found.finding().message()))
            .toList();
  }

  /** Installs a zip or a package folder. The caller closes the result. */
  public Installation install(Path updatePackage) throws IOException {
    Run run = Run.prepare(device, RunSettings.standard().withChanges(Device.Changes.DISCARD));
    try {
      return new Installation(
          run, run.execute(new Action.Install(updatePackage, Action.Placement.HOST)));
    } catch (IOException | RuntimeException e) {
      run.close();
      throw e;
    }
  }

  /**
   * Cuts the power at every write of an install, as {@code rwb sweep} does.
   *
   * @return a sentence for each cut from which the device does not recover, or one that says why
   *     the install fails even uncut
   */
  public List<String> sweep(Path updatePackage) throws IOException {
    Action install = new Action.Install(updatePackage, Action.Placement.HOST);
    SweepResult result =
        new Sweep(device, install, RunSettings.standard())
            .run(Selection.ALL, (trial, done, total) -> {});
    if (!result.passed() && result.failures().isEmpty()) {
      return List.of(result.verdict());
    }
    return result.failures().stream()
        .map(trial -> trial.name() + ": " + trial.damage().orElseThrow())
        .toList();
  }
}
