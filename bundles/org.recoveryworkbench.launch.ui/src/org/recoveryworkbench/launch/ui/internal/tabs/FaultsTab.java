package org.recoveryworkbench.launch.ui.internal.tabs;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.graphics.Image;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Circumstances;
import org.recoveryworkbench.launch.internal.config.LaunchAction;
import org.recoveryworkbench.launch.internal.config.LaunchPlan;
import org.recoveryworkbench.launch.ui.internal.Icon;

/** What is made to go wrong. */
final class FaultsTab extends FormTab {
  private List<String> partitions = List.of();

  FaultsTab() {
    super("Faults");
  }

  @Override
  public Image getImage() {
    return Icon.POWER_CUT.image();
  }

  @Override
  void fill(Form form) {
    Form.Relevance runsOnce = action(action -> !action.isSweep());
    form.group("Power cut");
    form.number("&Cut before write number:", Attributes.POWER_CUT_AT, "never").onlyIf(runsOnce);
    form.checkBox(
            "The &power returns after a cut, and the device boots again", Attributes.POWER_RETURNS)
        .onlyIf(runsOnce);

    form.group("Power-cut sweep");
    form.number("&Sample of writes to try:", Attributes.SWEEP_SAMPLE, "all")
        .onlyIf(action(LaunchAction::isSweep));
    form.number("S&eed of the sample:", Attributes.SWEEP_SEED, "0")
        .onlyIf(action(LaunchAction::isSweep));

    form.group("Storage");
    form.proposals("&I/O error on partition:", Attributes.IO_ERROR_PARTITION, () -> partitions);
    form.number("&Writes that fail:", Attributes.IO_ERROR_TIMES, "1")
        .onlyIf(configuration -> !Attributes.IO_ERROR_PARTITION.get(configuration).isEmpty());
    form.checkBox("/cache is &full", Attributes.FULL_CACHE);
    form.checkBox("A newly written A/B slot fails to &boot", Attributes.NEW_SLOT_FAILS);
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    partitions =
        LaunchPlan.findDevice(configuration).map(Circumstances::partitionNames).orElse(List.of());
    super.initializeFrom(configuration);
  }

  @Override
  void validate(ILaunchConfiguration configuration) throws CoreException {
    Optional<Device> device = LaunchPlan.findDevice(configuration);
    if (device.isPresent()) {
      Circumstances.faults(configuration, device.get());
    }
    if (Attributes.ACTION.get(configuration).isSweep()) {
      Circumstances.selection(configuration);
    }
  }
}
