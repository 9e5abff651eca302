package org.recoveryworkbench.editors.internal.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PropertyPage;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.engine.internal.check.ProjectSettings;
import org.recoveryworkbench.fstab.internal.checks.FstabCode;

/** Edits a project's settings file, which the command line and the language server read too. */
public final class SettingsPage extends PropertyPage {
  private static final String ANY_RELEASE = "That of the device or the package";

  private Optional<Form> form = Optional.empty();

  @Override
  protected Control createContents(Composite parent) {
    noDefaultButton();
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(area);
    Form created = new Form(area);
    form = Optional.of(created);
    try {
      created.show(ProjectSettings.read(folder()), RecoveryNature.isOn(project()));
    } catch (IOException | CoreException e) {
      setErrorMessage(e.getMessage());
      form = Optional.empty(); // Saving would overwrite a file that we could not read.
      area.setVisible(false);
    }
    return area;
  }

  @Override
  public boolean performOk() {
    if (form.isEmpty()) {
      return true;
    }
    try {
      ProjectSettings wanted = form.get().settings();
      if (!wanted.equals(ProjectSettings.read(folder()))) {
        wanted.write(folder());
        project().getFile(ProjectSettings.FILE_NAME).refreshLocal(IResource.DEPTH_ZERO, null);
      }
      RecoveryNature.set(project(), form.get().nature.getSelection());
      return true;
    } catch (IOException | CoreException | InvalidPathException e) {
      setErrorMessage(e.getMessage());
      return false;
    }
  }

  private IProject project() {
    return Adapters.adapt(getElement(), IResource.class).getProject();
  }

  private Path folder() {
    return project().getLocation().toPath();
  }

  /** Returns the title of every code of both languages. */
  private static SortedMap<String, String> titles() {
    SortedMap<String, String> titles = new TreeMap<>();
    Stream.of(FstabCode.values())
        .forEach(code -> titles.put(code.code(), "Fstab: " + code.title()));
    for (Check check : Check.values()) {
      titles.merge(
          check.code(), "Script: " + check.title(), (fstab, script) -> script + ". " + fstab);
    }
    return titles;
  }

  private final class Form {
    private final Text device;
    private final Combo release;
    private final Text functions;
    private final Button nature;
    private final Table checks;

    Form(Composite area) {
      GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).span(2, 1);
      new Label(area, SWT.NONE).setText("&Device folder:");
      device = new Text(area, SWT.BORDER);
      wide.copy().span(1, 1).align(SWT.FILL, SWT.CENTER).hint(200, SWT.DEFAULT).applyTo(device);
      Button browse = new Button(area, SWT.PUSH);
      browse.setText("&Browse...");
      browse.addListener(SWT.Selection, event -> browse());

      new Label(area, SWT.NONE).setText("Android &release:");
      release = new Combo(area, SWT.READ_ONLY);
      release.add(ANY_RELEASE);
      Stream.of(Release.values()).forEach(known -> release.add(known.toString()));
      wide.applyTo(release);

      new Label(area, SWT.NONE).setText("Vendor &functions:");
      functions = new Text(area, SWT.BORDER);
      functions.setMessage("acme.write_modem, acme.check_version");
      wide.applyTo(functions);

      wide.span(3, 1);
      nature = new Button(area, SWT.CHECK);
      nature.setText("&Validate closed files too");
      wide.applyTo(nature);

      Label heading = new Label(area, SWT.NONE);
      heading.setText("&Checks that are on:");
      wide.applyTo(heading);
      checks = new Table(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
      wide.grab(true, true).hint(500, 220).applyTo(checks);
      new TableColumn(checks, SWT.NONE).setWidth(220);
      new TableColumn(checks, SWT.NONE).setWidth(480);
    }

    void show(ProjectSettings settings, boolean hasNature) {
      settings.device().ifPresent(this::showDevice);
      release.select(settings.release().map(chosen -> chosen.ordinal() + 1).orElse(0));
      functions.setText(String.join(", ", new TreeSet<>(settings.functions())));
      nature.setSelection(hasNature);
      SortedMap<String, String> titles = titles();
      settings.codesOff().forEach(code -> titles.putIfAbsent(code, "Not a check of this version"));
      titles.forEach(
          (code, title) -> {
            TableItem item = new TableItem(checks, SWT.NONE);
            item.setText(new String[] {code, title});
            item.setChecked(!settings.codesOff().contains(code));
          });
    }

    ProjectSettings settings() throws InputException {
      Optional<Path> chosen =
          Optional.of(device.getText().strip())
              .filter(text -> !text.isEmpty())
              .map(text -> folder().resolve(text).normalize());
      if (chosen.isPresent() && !Files.isDirectory(chosen.get())) {
        throw new InputException("There is no folder " + chosen.get() + ".");
      }
      return new ProjectSettings(
          chosen,
          Stream.of(Release.values()).filter(r -> r.toString().equals(release.getText())).findAny(),
          Stream.of(functions.getText().split("[,\\s]+"))
              .filter(name -> !name.isEmpty())
              .collect(Collectors.toSet()),
          Stream.of(checks.getItems())
              .filter(item -> !item.getChecked())
              .map(TableItem::getText)
              .collect(Collectors.toSet()));
    }

    private void browse() {
      DirectoryDialog dialog = new DirectoryDialog(getShell());
      dialog.setFilterPath(folder().toString());
      String chosen = dialog.open();
      if (chosen != null) {
        showDevice(Path.of(chosen));
      }
    }

    private void showDevice(Path path) {
      boolean inside = path.startsWith(folder()) && !path.equals(folder());
      device.setText((inside ? folder().relativize(path) : path).toString());
    }
  }
}
