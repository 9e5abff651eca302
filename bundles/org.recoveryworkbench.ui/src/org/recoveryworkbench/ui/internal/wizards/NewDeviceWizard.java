package org.recoveryworkbench.ui.internal.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.recoveryworkbench.engine.internal.device.DeviceCreator;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.subject.Devices;

/**
 * Makes a device from a preset, an fstab or a package, with sizes and images of the user's choice.
 */
public final class NewDeviceWizard extends BusyWizard implements INewWizard {
  private static final String ID = UiPlugin.ID + ".wizards.device";
  public static final String COMMAND = "org.eclipse.ui.newWizard(newWizardId=" + ID + ")";

  private final DeviceSourcePage source = new DeviceSourcePage(this::selected);
  private final PartitionsPage partitions =
      new PartitionsPage(() -> run("Reading the volume table", monitor -> source.basis().read()));

  public NewDeviceWizard() {
    super("New Virtual Device");
  }

  @Override
  public void addPages() {
    addPage(source);
    addPage(partitions);
  }

  @Override
  public boolean performFinish() {
    IFolder folder = source.folder();
    Basis basis = source.basis();
    PartitionsPage.Additions additions =
        getContainer().getCurrentPage() == partitions ? partitions.additions() : request -> {};
    Optional<List<String>> notes =
        run(
            "Making " + folder.getName(),
            monitor -> {
              DeviceRequest request = basis.read().request();
              additions.addTo(request);
              List<String> said = new ArrayList<>();
              DeviceCreator.create(
                  WorkspacePaths.location(folder), request.trustDevelopmentKey(), said::add);
              folder.refreshLocal(IResource.DEPTH_INFINITE, null);
              return said;
            });
    if (notes.isEmpty()) {
      return false;
    }
    if (!notes.get().isEmpty()) {
      MessageDialog.openInformation(
          getShell(),
          getWindowTitle(),
          LegacyActionTools.escapeMnemonics(String.join("\n\n", notes.get())));
    }
    BasicNewResourceWizard.selectAndReveal(
        folder, PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
    Devices.around(folder).ifPresent(UiPlugin.subjects()::show);
    return true;
  }
}
