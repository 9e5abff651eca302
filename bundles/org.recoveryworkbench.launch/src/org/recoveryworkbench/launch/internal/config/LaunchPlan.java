package org.recoveryworkbench.launch.internal.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.launch.internal.Statuses;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.ota.internal.archive.EntryNames;

/**
 * What a configuration asks for, in the engine's terms. The launch dialog and the launch read a
 * configuration by the same methods, so the dialog names whatever the launch would refuse.
 */
public record LaunchPlan(
    String name, Device device, LaunchAction kind, Action action, RunSettings settings) {
  public static LaunchPlan of(ILaunchConfiguration configuration) throws CoreException {
    Device device = device(configuration);
    LaunchAction kind = Attributes.ACTION.get(configuration);
    boolean keeps = Attributes.KEEP_CHANGES.get(configuration) && !kind.isSweep();
    RunSettings settings =
        RunSettings.standard()
            .withChanges(keeps ? Device.Changes.KEEP : Device.Changes.DISCARD)
            .withVerification(Attributes.VERIFY.get(configuration))
            .withBoot(Circumstances.boot(configuration))
            .withUpdater(Circumstances.updater(configuration))
            .withFaults(Circumstances.faults(configuration, device));
    return new LaunchPlan(configuration.getName(), device, kind, action(configuration), settings);
  }

  public Optional<Path> source() {
    return action instanceof Action.Install install
        ? Optional.of(install.source())
        : Optional.empty();
  }

  public static Device device(ILaunchConfiguration configuration) throws CoreException {
    long format = Attributes.FORMAT.get(configuration).orElse(1);
    if (format > Attributes.CURRENT_FORMAT) {
      throw Statuses.error(
          "This configuration has format %d, which needs a newer Recovery Workbench."
              .formatted(format));
    }
    String stored = Attributes.DEVICE.get(configuration);
    if (stored.isEmpty()) {
      throw Statuses.error("Choose a device.");
    }
    Path folder = WorkspacePaths.resolve(stored);
    if (!Device.isDevice(folder)) {
      String cause =
          Files.exists(folder) ? "it has no " + DescriptionFile.NAME : "there is no such folder";
      throw Statuses.error("'%s' is not a device: %s.".formatted(stored, cause));
    }
    try {
      return Device.open(folder);
    } catch (IOException e) {
      throw Statuses.error(e);
    }
  }

  /** Returns the device, unless {@link #device(ILaunchConfiguration)} has a mistake to name. */
  public static Optional<Device> findDevice(ILaunchConfiguration configuration) {
    try {
      return Optional.of(device(configuration));
    } catch (CoreException mistake) {
      return Optional.empty();
    }
  }

  public static Action action(ILaunchConfiguration configuration) throws CoreException {
    List<String> arguments = Attributes.RECOVERY_ARGUMENTS.get(configuration);
    return switch (Attributes.ACTION.get(configuration)) {
      case INSTALL, SWEEP ->
          new Action.Install(source(configuration), Attributes.PLACEMENT.get(configuration));
      case FACTORY_RESET, SWEEP_FACTORY_RESET -> new Action.FactoryReset();
      case WIPE_CACHE ->
          new Action.Boot(Stream.concat(Stream.of("--wipe_cache"), arguments.stream()).toList());
      case SIDELOAD -> new Action.Sideload();
      case MENU -> new Action.Menu();
      case BOOT -> new Action.Boot(arguments);
    };
  }

  private static Path source(ILaunchConfiguration configuration) throws CoreException {
    String stored = Attributes.PACKAGE.get(configuration);
    if (stored.isEmpty()) {
      throw Statuses.error("Choose a package: a zip or an unpacked folder.");
    }
    Path source = WorkspacePaths.resolve(stored);
    if (!Files.exists(source)) {
      throw Statuses.error("The package '%s' does not exist.".formatted(stored));
    }
    if (Files.isDirectory(source) && !Launchables.isPackageFolder(source)) {
      throw Statuses.error(
          "'%s' is not a package: it has no %s.".formatted(stored, EntryNames.UPDATER_SCRIPT));
    }
    return source;
  }
}
