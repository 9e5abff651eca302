package org.recoveryworkbench.ui.internal.device;

import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.LiveView;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.Texts;
import org.recoveryworkbench.ui.internal.subject.Area;
import org.recoveryworkbench.ui.internal.subject.OpenDumpHandler;
import org.recoveryworkbench.ui.internal.wizards.NewDeviceWizard;

/** Shows a device's partitions, their files and its snapshots. */
public final class DeviceView extends LiveView<DeviceModel> {
  public static final String ID = UiPlugin.ID + ".device";
  public static final String OPEN = ID + ".open";
  public static final String IMPORT = ID + ".import";
  public static final String EXPORT = ID + ".export";
  public static final String TAKE_SNAPSHOT = ID + ".takeSnapshot";
  public static final String RESTORE_SNAPSHOT = ID + ".restoreSnapshot";
  public static final String DELETE_SNAPSHOT = ID + ".deleteSnapshot";
  public static final String RESET = ID + ".reset";

  public DeviceView() {
    super(
        Area::areIn,
        "A device's partitions and files show here. Select a device in the Project Explorer, "
            + Texts.link(NewDeviceWizard.COMMAND, "create one")
            + ", or "
            + Texts.link(OpenDumpHandler.COMMAND, "open a cache image")
            + " from a phone.");
  }

  @Override
  protected Pane<DeviceModel> createPane(Composite parent) {
    return new DevicePane(parent, this);
  }
}
