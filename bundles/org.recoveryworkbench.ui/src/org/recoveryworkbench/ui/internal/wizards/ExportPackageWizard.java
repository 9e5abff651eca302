package org.recoveryworkbench.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.ide.IDE;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.launch.internal.config.Launchables;
import org.recoveryworkbench.ota.internal.pack.Packer;
import org.recoveryworkbench.ota.internal.pack.RecipeFile;
import org.recoveryworkbench.ota.internal.signing.DevelopmentKey;
import org.recoveryworkbench.ota.internal.signing.KeyRules;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import org.recoveryworkbench.ui.internal.parts.Dialogs;
import org.recoveryworkbench.ui.internal.parts.MonitorProgress;
import org.recoveryworkbench.ui.internal.parts.Widgets;
import org.recoveryworkbench.ui.internal.parts.Work;

/** Packs and signs a package folder. */
public final class ExportPackageWizard extends BusyWizard implements IExportWizard {

  /** A private key and its certificate. */
  private record KeyPair(Path key, Path certificate) {}

  private record Choice(Path folder, Path zip, Optional<KeyPair> keys) {}

  private Optional<Choice> choice = Optional.empty();

  public ExportPackageWizard() {
    super("Export Signed Package");
  }

  @Override
  public void addPages() {
    addPage(new Page());
  }

  @Override
  public boolean performFinish() {
    Choice chosen = choice.orElseThrow();
    if (!IDE.saveAllEditors(new IResource[] {ResourcesPlugin.getWorkspace().getRoot()}, true)) {
      return false;
    }
    Optional<List<String>> notes =
        run("Packing " + chosen.zip().getFileName(), monitor -> pack(chosen, monitor));
    notes
        .filter(said -> !said.isEmpty())
        .ifPresent(
            said ->
                MessageDialog.openInformation(
                    getShell(),
                    getWindowTitle(),
                    LegacyActionTools.escapeMnemonics(String.join("\n\n", said))));
    return notes.isPresent();
  }

  private static List<String> pack(Choice choice, IProgressMonitor monitor) throws IOException {
    Release release = RecipeFile.read(choice.folder()).release();
    SigningKey key =
        choice.keys().isPresent()
            ? SigningKey.read(choice.keys().get().key(), choice.keys().get().certificate())
            : DevelopmentKey.forRelease(release).signingKey();
    List<String> notes = new ArrayList<>();
    KeyRules.objection(key.trustedKey(), release).ifPresent(notes::add);
    new Packer(key, notes::add, new MonitorProgress(monitor)).pack(choice.folder(), choice.zip());
    Work.refresh(choice.zip());
    return notes;
  }

  /** Returns the package folder that holds a resource, or else that of its project. */
  private static Optional<IResource> packageOf(IResource resource) {
    return Stream.concat(
            Stream.iterate(resource, at -> at.getType() != IResource.ROOT, IResource::getParent),
            Stream.of(resource.getProject().getFolder(Projects.PACKAGE)))
        .filter(
            candidate ->
                candidate.getLocation() != null
                    && Launchables.isPackageFolder(candidate.getLocation().toPath()))
        .findFirst();
  }

  private final class Page extends FormPage {
    Page() {
      super(
          "Signed Package",
          "Build a zip from a package folder, and sign the whole file as recovery requires.");
    }

    @Override
    Form createForm(Composite grid) {
      Text folder = workspaceFolderRow(grid, "&Package folder:");
      Text zip =
          pathRow(
              grid,
              "&Zip to write:",
              () -> Dialogs.fileToSave(getShell(), getTitle(), "update.zip").map(Path::toString));
      wide(Widgets.button(
              grid,
              SWT.RADIO,
              "Sign with my &development key, which new virtual devices trust",
              this::check))
          .setSelection(true);
      Button own = wide(Widgets.button(grid, SWT.RADIO, "Sign with &this key:", this::check));
      Text key = fileRow(grid, "Private &key (.pk8):");
      Text certificate = fileRow(grid, "&Certificate (.pem):");
      Stream.of(key, certificate).forEach(FormPage::indent);
      selected()
          .flatMap(ExportPackageWizard::packageOf)
          .ifPresent(
              found -> {
                folder.setText(WorkspacePaths.of(found));
                zip.setText(
                    found.getProject().getName() + "/" + found.getProject().getName() + ".zip");
              });
      return () -> {
        enable(key, own.getSelection());
        enable(certificate, own.getSelection());
        setMessage(file(zip).isPresent() ? "The zip exists, and will be replaced." : null, WARNING);
        Optional<KeyPair> keys =
            file(key)
                .filter(any -> own.getSelection())
                .flatMap(secret -> file(certificate).map(pem -> new KeyPair(secret, pem)));
        choice = path(folder).flatMap(from -> path(zip).map(to -> new Choice(from, to, keys)));
        if (path(folder).filter(Launchables::isPackageFolder).isEmpty()) {
          return "Choose a package folder: one that holds META-INF or " + RecipeFile.NAME + ".";
        }
        if (path(zip)
            .filter(to -> !Files.isDirectory(to) && Files.isDirectory(to.getParent()))
            .isEmpty()) {
          return "Name a zip in a folder that exists.";
        }
        return own.getSelection() && keys.isEmpty()
            ? "Choose a private key and its certificate."
            : "";
      };
    }
  }
}
