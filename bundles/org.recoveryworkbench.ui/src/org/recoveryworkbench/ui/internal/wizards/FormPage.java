package org.recoveryworkbench.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.ui.internal.parts.Dialogs;
import org.recoveryworkbench.ui.internal.parts.Icon;
import org.recoveryworkbench.ui.internal.parts.Widgets;

/** A wizard page of labelled rows that checks itself at every change. */
abstract class FormPage extends WizardPage {
  static final int INDENT = 22;

  private static final int COLUMNS = 3;

  /** The widgets of a page. */
  interface Form {
    /** Returns what keeps the wizard from going on; empty text if nothing does. */
    String objection();
  }

  private Supplier<String> objection = () -> "";
  private boolean touched;

  FormPage(String title, String description) {
    super(title, title, Icon.WIZARD.descriptor());
    setDescription(description);
  }

  /** Adds the rows to a grid of three columns: label, field and button. */
  abstract Form createForm(Composite grid);

  @Override
  public final void createControl(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(COLUMNS).margins(10, 10).spacing(8, 6).applyTo(grid);
    setControl(grid);
    objection = createForm(grid)::objection;
    Dialog.applyDialogFont(grid);
    setPageComplete(objection.get().isEmpty());
    touched = true;
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      Stream.of(((Composite) getControl()).getChildren())
          .filter(Text.class::isInstance)
          .findFirst()
          .ifPresent(Control::setFocus);
    }
  }

  /** A page opens without an error, whatever is still missing. */
  final void check() {
    if (touched) {
      String problem = objection.get();
      setErrorMessage(problem.isEmpty() ? null : problem);
      setPageComplete(problem.isEmpty());
    }
  }

  final Text textRow(Composite grid, String label) {
    Text text = field(grid, label);
    ((GridData) text.getLayoutData()).horizontalSpan = COLUMNS - 1;
    return text;
  }

  /** Adds a field for a path, with a button that lets the user pick one. */
  final Text pathRow(Composite grid, String label, Supplier<Optional<String>> browse) {
    Text text = field(grid, label);
    Button button =
        Widgets.button(grid, SWT.PUSH, "Browse…", () -> browse.get().ifPresent(text::setText));

    text.setData(button);
    return text;
  }

  final Text fileRow(Composite grid, String label) {
    return pathRow(
        grid, label, () -> Dialogs.fileToOpen(getShell(), getTitle()).map(Path::toString));
  }

  final Text workspaceFolderRow(Composite grid, String label) {
    return pathRow(
        grid,
        label,
        () -> {
          ContainerSelectionDialog dialog =
              new ContainerSelectionDialog(
                  getShell(), null, false, "Choose a folder of the workspace:");
          return dialog.open() == Window.OK && dialog.getResult().length > 0
              ? Optional.of(((IPath) dialog.getResult()[0]).makeRelative().toString())
              : Optional.empty();
        });
  }

  final Combo choiceRow(Composite grid, String label, Stream<String> choices) {
    Widgets.label(grid, label);
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    combo.setItems(choices.toArray(String[]::new));
    combo.select(0);
    GridDataFactory.swtDefaults().span(COLUMNS - 1, 1).applyTo(combo);
    combo.addListener(SWT.Selection, event -> check());
    return combo;
  }

  /** Enables a field of {@link #pathRow} together with its button. */
  static void enable(Text path, boolean enabled) {
    path.setEnabled(enabled);
    ((Button) path.getData()).setEnabled(enabled);
  }

  /** Indents the label of a field that belongs to the radio button above it. */
  static void indent(Control field) {
    List<Control> cells = List.of(field.getParent().getChildren());
    ((GridData) cells.get(cells.indexOf(field) - 1).getLayoutData()).horizontalIndent = INDENT;
  }

  static <C extends Control> C wide(C control) {
    if (control.getLayoutData() == null) {
      Widgets.fillRow(control);
    }
    ((GridData) control.getLayoutData()).horizontalSpan = COLUMNS;
    return control;
  }

  /** Returns the path in a field, which may be absolute or start with a project's name. */
  static Optional<Path> path(Text field) {
    try {
      return field.getText().isBlank()
          ? Optional.empty()
          : Optional.of(WorkspacePaths.resolve(field.getText().strip()));
    } catch (CoreException leadsNowhere) {
      return Optional.empty();
    }
  }

  static Optional<Path> file(Text field) {
    return path(field).filter(Files::isRegularFile);
  }

  private Text field(Composite grid, String label) {
    Widgets.label(grid, label);
    Text text = new Text(grid, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(360, SWT.DEFAULT)
        .applyTo(text);
    text.addModifyListener(event -> check());
    return text;
  }
}
