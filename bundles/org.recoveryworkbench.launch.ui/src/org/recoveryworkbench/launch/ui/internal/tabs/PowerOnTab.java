package org.recoveryworkbench.launch.ui.internal.tabs;

import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.graphics.Image;
import org.recoveryworkbench.engine.internal.boot.PowerOn;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.ui.internal.Icon;

/** The state of the phone when it starts. */
final class PowerOnTab extends FormTab {
  PowerOnTab() {
    super("Power On");
  }

  @Override
  public Image getImage() {
    return Icon.DEVICE.image();
  }

  @Override
  void fill(Form form) {
    form.group("Battery");
    form.number("&Level in percent:", Attributes.BATTERY, "100");
    form.checkBox("A &charger is plugged in", Attributes.CHARGING);

    form.group("First boot");
    form.choice(
        "Reboot &mode:",
        Attributes.REBOOT_MODE,
        List.of(PowerOn.RebootMode.values()),
        PowerOnTab::describe);
    form.text("&Boot reason:", Attributes.BOOT_REASON, "such as kernel_panic");
    form.checkBox("Volume &Up is held", Attributes.HOLD_VOLUME_UP);
    form.checkBox("Volume &Down is held", Attributes.HOLD_VOLUME_DOWN);
  }

  @Override
  void validate(ILaunchConfiguration configuration) throws CoreException {
    Attributes.BATTERY.get(configuration);
  }

  private static String describe(PowerOn.RebootMode mode) {
    return mode.name().charAt(0)
        + mode.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
