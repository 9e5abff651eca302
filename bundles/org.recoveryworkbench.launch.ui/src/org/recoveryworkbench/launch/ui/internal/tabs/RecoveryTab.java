package org.recoveryworkbench.launch.ui.internal.tabs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.graphics.Image;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.recovery.options.Options;
import org.recoveryworkbench.engine.internal.updater.identity.Dialect;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Circumstances;
import org.recoveryworkbench.launch.internal.config.LaunchAction;
import org.recoveryworkbench.launch.internal.config.LaunchPlan;
import org.recoveryworkbench.launch.ui.internal.Icon;

/** What recovery is told, and how it treats the package. */
final class RecoveryTab extends FormTab {
  RecoveryTab() {
    super("Recovery");
  }

  @Override
  public Image getImage() {
    return Icon.RECOVERY.image();
  }

  @Override
  void fill(Form form) {
    form.group("Recovery &arguments");
    form.lines(Attributes.RECOVERY_ARGUMENTS).onlyIf(action(LaunchAction::takesArguments));
    form.remark(
        "One a line, such as --locale=fr_FR. They are added to the action's own; a plain boot that has any starts recovery.");

    form.group("Package");
    Map<String, String> updaters = updaters();
    form.choice(
        "&Run its script on:",
        Attributes.UPDATER,
        List.copyOf(updaters.keySet()),
        name -> updaters.getOrDefault(name, name));
    form.checkBox("It passes the &compatibility check", Attributes.COMPATIBLE);

    form.group("Menu and sideload");
    form.checkBox(
            "&Wait for keys from the Screen view whenever a phone would", Attributes.INTERACTIVE)
        .onlyIf(action(action -> !action.isSweep() && action != LaunchAction.MENU));
    form.number("Loopback &port for adb:", Attributes.SIDELOAD_PORT, "any free one")
        .onlyIf(
            configuration ->
                Circumstances.isInteractive(configuration)
                    || Attributes.ACTION.get(configuration) == LaunchAction.SIDELOAD);
  }

  @Override
  void validate(ILaunchConfiguration configuration) throws CoreException {
    Attributes.SIDELOAD_PORT.get(configuration);
    Circumstances.updater(configuration);
    Optional<Device> device = LaunchPlan.findDevice(configuration);
    if (device.isPresent() && Attributes.ACTION.get(configuration).takesArguments()) {
      // Only a warning: to see what recovery does with a bad argument is a fair thing to try.
      Options.parse(Attributes.RECOVERY_ARGUMENTS.get(configuration), device.get().release())
          .warnings()
          .stream()
          .findFirst()
          .ifPresent(this::setWarningMessage);
    }
  }

  /** Returns the words for each updater, by the name that is stored. */
  private static Map<String, String> updaters() {
    Map<String, String> updaters =
        new LinkedHashMap<>(Map.of("", "the updater that the package holds"));
    for (Dialect dialect : Dialect.values()) {
      for (Release release : Release.values()) {
        UpdaterBuild build = new UpdaterBuild(release, dialect);
        updaters.put(build.toString(), build.describe());
      }
    }
    return updaters;
  }
}
