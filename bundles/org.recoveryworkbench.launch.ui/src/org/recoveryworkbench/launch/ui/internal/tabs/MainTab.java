package org.recoveryworkbench.launch.ui.internal.tabs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Label;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.launch.internal.Statuses;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.config.LaunchAction;
import org.recoveryworkbench.launch.internal.config.LaunchPlan;
import org.recoveryworkbench.launch.internal.config.Launchables;
import org.recoveryworkbench.launch.ui.internal.Icon;
import org.recoveryworkbench.launch.ui.internal.PathChooser;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;
import org.recoveryworkbench.ota.internal.signing.WholeFileVerifier;
import org.recoveryworkbench.storage.internal.block.HostFile;

/** The device, the action and the package. */
final class MainTab extends FormTab {
  private Optional<Label> summary = Optional.empty();

  MainTab() {
    super("Main");
  }

  @Override
  public Image getImage() {
    return Icon.INSTALL.image();
  }

  @Override
  void fill(Form form) {
    form.group("Device");
    form.path(
        "Fol&der:",
        Attributes.DEVICE,
        List.of(
            Browser.workspace("&Workspace...", PathChooser.DEVICE),
            Browser.folder("&File System...")));
    summary = Optional.of(form.remark(""));
    form.checkBox("&Keep the changes, instead of running on a snapshot", Attributes.KEEP_CHANGES)
        .onlyIf(action(action -> !action.isSweep()));

    form.group("What to do");
    form.choice("&Action:", Attributes.ACTION, List.of(LaunchAction.values()), LaunchAction::label);
    form.path(
            "&Package:",
            Attributes.PACKAGE,
            List.of(
                Browser.workspace("W&orkspace...", PathChooser.PACKAGE),
                Browser.zip("&Zip..."),
                Browser.folder("Fo&lder...")))
        .onlyIf(action(LaunchAction::needsPackage));
    form.choice(
            "Pla&ced on:",
            Attributes.PLACEMENT,
            List.of(Action.Placement.values()),
            MainTab::describe)
        .onlyIf(action(LaunchAction::needsPackage));
    form.checkBox("Verify the package's &signature (a folder has none)", Attributes.VERIFY);
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    Attributes.FORMAT.set(configuration, Attributes.CURRENT_FORMAT);
    List<Path> packages =
        ScriptEditors.locationOf(DebugUITools.getSelectedResource())
            .map(Launchables::packagesAt)
            .orElse(List.of());
    if (!packages.isEmpty()) {
      propose(configuration, packages.get(0));
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    super.performApply(configuration);
    try {
      Configurations.complete(configuration);
    } catch (CoreException mistake) {
      setErrorMessage(mistake.getMessage());
    }
  }

  @Override
  void validate(ILaunchConfiguration configuration) throws CoreException {
    String text =
        LaunchPlan.findDevice(configuration)
            .map(MainTab::describe)
            .orElse("A device is a folder with a " + DescriptionFile.NAME + ".");
    summary.ifPresent(label -> label.setText(text));
    LaunchPlan.device(configuration);
    if (LaunchPlan.action(configuration) instanceof Action.Install install
        && Attributes.VERIFY.get(configuration)
        && isUnsignedZip(install.source())) {
      setWarningMessage(
          "The package has no whole-file signature, so recovery will refuse it. Sign it, or do not verify it.");
    }
  }

  /** Reads only the end of the file. */
  private static boolean isUnsignedZip(Path source) throws CoreException {
    if (!Files.isRegularFile(source)) {
      return false;
    }
    try (HostFile zip = HostFile.openForReading(source)) {
      return WholeFileVerifier.claimedCertificate(zip).isEmpty();
    } catch (IOException e) {
      throw Statuses.error(e);
    }
  }

  private void propose(ILaunchConfigurationWorkingCopy configuration, Path source) {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    configuration.rename(manager.generateLaunchConfigurationName(Configurations.nameFor(source)));
    Attributes.PACKAGE.set(configuration, WorkspacePaths.of(source));
    try {
      Launchables.devicesFor(source).stream()
          .findFirst()
          .ifPresent(device -> Attributes.DEVICE.set(configuration, WorkspacePaths.of(device)));
      Configurations.complete(configuration);
    } catch (CoreException mistake) {
      setErrorMessage(mistake.getMessage());
    }
  }

  private static String describe(Device device) {
    return "Android %s%s, %s."
        .formatted(
            device.release(),
            device.description().hasSlots() ? " with A/B slots" : "",
            Plural.of(device.description().partitions().size(), "partition"));
  }

  private static String describe(Action.Placement placement) {
    return switch (placement) {
      case HOST -> "Removable storage, served from this computer";
      case CACHE -> "/cache";
      case DATA -> "/data, as an over-the-air download";
    };
  }
}
