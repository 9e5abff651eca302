package org.recoveryworkbench.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.inspect.Extractor;
import org.recoveryworkbench.ota.internal.inspect.ImageFiles;
import org.recoveryworkbench.ota.internal.inspect.Inspector;
import org.recoveryworkbench.ota.internal.inspect.PackageSummary;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.ui.internal.parts.Banner;
import org.recoveryworkbench.ui.internal.parts.Columns;
import org.recoveryworkbench.ui.internal.parts.Icon;
import org.recoveryworkbench.ui.internal.parts.Widgets;
import org.recoveryworkbench.ui.internal.parts.Work;
import org.recoveryworkbench.ui.internal.wizards.ImportPackageWizard;

/** Shows a zip's or a payload's kind, signer, metadata, partitions, operations and entries. */
public final class PackageEditor extends EditorPart {

  private Optional<Control> control = Optional.empty();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput located)
        || !"file".equals(located.getURI().getScheme())) {
      throw new PartInitException(input.getName() + " is not in the local file system.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    control = Optional.of(body);
    GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(body);
    Banner banner = new Banner(body);
    banner.show(Icon.RUNNING, "Reading the package and checking its signature…");
    Path file = Path.of(((IURIEditorInput) getEditorInput()).getURI());
    Work.read(
        "Reading " + getPartName(),
        progress -> Inspector.inspect(file, progress),
        summary -> {
          if (!body.isDisposed()) {
            show(body, banner, file, summary);
          }
        },
        cause -> {
          if (!body.isDisposed()) {
            banner.show(Icon.ERROR, cause);
          }
        });
  }

  @Override
  public void setFocus() {
    control.ifPresent(Control::setFocus);
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // A package is only shown.
  }

  @Override
  public void doSaveAs() {
    // A package is only shown.
  }

  private void show(Composite body, Banner banner, Path file, PackageSummary summary) {
    boolean sound = summary.problems().isEmpty() && summary.signing().intact();
    banner.show(
        sound ? Icon.SUCCESS : Icon.WARNING,
        "%s: %s, %s."
            .formatted(
                getPartName(), summary.kind().description(), Sizes.describe(summary.size())));
    Columns<Fact> facts =
        Columns.tree(body, Fact.class, Fact::children)
            .iconAndText("Item", 2, Fact::icon, Fact::name)
            .text("Value", 3, Fact::value);
    Widgets.fill(facts.control());
    List<Fact> sections = Fact.sections(summary);
    facts.setRows(sections);
    ((TreeViewer) facts.viewer())
        .setExpandedElements(
            sections.stream().filter(section -> !section.name().equals(Fact.ENTRIES)).toArray());
    Composite buttons = Widgets.row(body, 2);
    Widgets.button(buttons, SWT.PUSH, "&Import as Project…", () -> importAsProject(file))
        .setEnabled(!summary.entries().isEmpty());
    Widgets.button(buttons, SWT.PUSH, "E&xtract Images…", () -> extract(file))
        .setEnabled(
            !summary.partitions().isEmpty()
                && summary.partitions().stream().noneMatch(PackageSummary.Partition::incremental));
    body.layout();
  }

  private void importAsProject(Path file) {
    new WizardDialog(getSite().getShell(), new ImportPackageWizard(file)).open();
  }

  private void extract(Path file) {
    DirectoryDialog dialog = new DirectoryDialog(getSite().getShell());
    dialog.setText("Extract Images To");
    String folder = dialog.open();
    if (folder != null) {
      Work.run(
          "Extract Images",
          progress -> extract(file, Path.of(folder), progress),
          count -> {
            Work.refresh(Path.of(folder));
            MessageDialog.openInformation(
                null, "Extract Images", "Wrote " + Plural.of(count, "image") + ".");
          });
    }
  }

  private static int extract(Path file, Path folder, Progress progress) throws IOException {
    try (HostFile source = HostFile.openForReading(file)) {
      List<Extractor.Image> images = Extractor.images(file.toString(), source, Set.of());
      for (Extractor.Image image : images) {
        if (Files.exists(ImageFiles.fileIn(folder, image))) {
          throw new InputException(
              ImageFiles.fileIn(folder, image) + " exists already. Choose another folder.");
        }
      }
      long total = images.stream().mapToLong(Extractor.Image::size).sum();
      long written = 0;
      for (Extractor.Image image : images) {
        ImageFiles.write(
            image, ImageFiles.fileIn(folder, image), progress.part(written, image.size(), total));
        written += image.size();
      }
      return images.size();
    }
  }
}
