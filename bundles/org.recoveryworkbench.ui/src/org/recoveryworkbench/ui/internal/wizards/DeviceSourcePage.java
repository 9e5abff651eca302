package org.recoveryworkbench.ui.internal.wizards;

import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.proposal.Preset;
import org.recoveryworkbench.engine.internal.proposal.Proposal;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.ui.internal.parts.Widgets;

/** Where a new device goes, and what it starts from. */
final class DeviceSourcePage extends FormPage {
  private final Supplier<Optional<IResource>> initial;
  private Optional<IFolder> folder = Optional.empty();
  private Optional<Basis> basis = Optional.empty();

  DeviceSourcePage(Supplier<Optional<IResource>> initial) {
    super(
        "Virtual Device",
        "Make a folder that stands for a phone: its volume table, partitions and keys.");
    this.initial = initial;
  }

  IFolder folder() {
    return folder.orElseThrow();
  }

  Basis basis() {
    return basis.orElseThrow();
  }

  @Override
  Form createForm(Composite grid) {
    Text parent = workspaceFolderRow(grid, "&Parent folder:");
    Text name = textRow(grid, "N&ame:");
    Button fromPreset = wide(Widgets.button(grid, SWT.RADIO, "Start from a pre&set", this::check));
    Combo preset = choiceRow(grid, "Preset:", Stream.of(Preset.values()).map(Preset::title));
    Button fromFstab =
        wide(Widgets.button(grid, SWT.RADIO, "Start from a phone's fs&tab", this::check));
    Text fstab = fileRow(grid, "recovery.fstab:");
    Combo release =
        choiceRow(grid, "Android release:", Stream.of(Release.values()).map(Release::toString));
    Button fromPackage = wide(Widgets.button(grid, SWT.RADIO, "Fit it to a pac&kage", this::check));
    Text zip = fileRow(grid, "Zip or folder:");
    Stream.of(preset, fstab, release, zip).forEach(FormPage::indent);
    fromPreset.setSelection(true);
    release.select(Release.latest().ordinal());
    initial
        .get()
        .map(IResource::getProject)
        .ifPresent(project -> parent.setText(project.getName()));
    name.setText(
        initial
                .get()
                .filter(resource -> resource.getProject().findMember(Projects.DEVICE) != null)
                .isPresent()
            ? "device2"
            : Projects.DEVICE);
    return () -> {
      preset.setEnabled(fromPreset.getSelection());
      enable(fstab, fromFstab.getSelection());
      release.setEnabled(fromFstab.getSelection());
      enable(zip, fromPackage.getSelection());
      Release chosenRelease = Release.values()[release.getSelectionIndex()];
      Preset chosenPreset = Preset.values()[preset.getSelectionIndex()];
      if (fromFstab.getSelection()) {
        basis = file(fstab).map(file -> () -> Basis.Draft.of(file, chosenRelease));
      } else if (fromPackage.getSelection()) {
        basis =
            path(zip).filter(Files::exists).map(file -> () -> Basis.Draft.of(Proposal.of(file)));
      } else {
        basis = Optional.of(() -> Basis.Draft.of(chosenPreset.proposal()));
      }
      String objection = chooseFolder(parent.getText().strip(), name.getText().strip());
      return objection.isEmpty() && basis.isEmpty() ? "Choose a file that exists." : objection;
    };
  }

  private String chooseFolder(String parent, String name) {
    Optional<IResource> found = WorkspacePaths.resource(parent).filter(IResource::isAccessible);
    if (found.isEmpty() || !(found.get() instanceof IContainer container)) {
      return "Choose a project, or a folder of one, for the device.";
    }
    IStatus valid = container.getWorkspace().validateName(name, IResource.FOLDER);
    if (!valid.isOK()) {
      return name.isEmpty() ? "Enter a name for the device." : valid.getMessage();
    }
    folder = Optional.of(container.getFolder(IPath.fromOSString(name)));
    return container.findMember(name) == null ? "" : "'%s' exists already.".formatted(name);
  }
}
