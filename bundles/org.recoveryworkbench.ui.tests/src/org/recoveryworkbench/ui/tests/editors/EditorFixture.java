package org.recoveryworkbench.ui.tests.editors;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.ui.tests.Ui;

/** A project with files to edit, and the gestures of a user in the active editor. */
final class EditorFixture implements AutoCloseable {
  static final String SCRIPT = "update/META-INF/com/google/android/updater-script";

  final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("editing");

  EditorFixture() throws CoreException {
    project.create(null);
    project.open(null);
  }

  @Override
  public void close() throws CoreException {
    Ui.page().closeAllEditors(false);
    project.delete(true, null);
  }

  IFile write(String path, String text) throws Exception {
    return write(path, text.getBytes(UTF_8));
  }

  IFile write(String path, byte[] bytes) throws Exception {
    IFile file = project.getFile(path);
    Files.createDirectories(file.getLocation().toPath().getParent());
    if (file.exists()) {
      file.setContents(new ByteArrayInputStream(bytes), IResource.FORCE, null);
    } else {
      Files.write(file.getLocation().toPath(), bytes);
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
    return file;
  }

  /** Opens a new file with the caret in place of its {@code ^}. */
  IFile open(String path, String text) throws Exception {
    IFile file = write(path, text.replace("^", ""));
    ((ITextEditor) IDE.openEditor(Ui.page(), file))
        .selectAndReveal(Math.max(0, text.indexOf('^')), 0);
    return file;
  }

  ITextEditor editor() {
    return (ITextEditor) Ui.page().getActiveEditor();
  }

  ProjectionViewer viewer() {
    return (ProjectionViewer) editor().getAdapter(ITextViewer.class);
  }

  String text() {
    return viewer().getDocument().get();
  }

  void run(String command) throws Exception {
    editor().getSite().getService(IHandlerService.class).executeCommand(command, null);
  }

  /** Opens the list of proposals or of fixes, and chooses the row that starts with a label. */
  void choose(int operation, String label) throws Exception {
    viewer().doOperation(operation);
    choose(label);
  }

  void choose(String label) throws Exception {
    Ui.waitUntil("'" + label + "' is offered", () -> row(label).isPresent());
    TableItem row = row(label).orElseThrow();
    row.getParent().setSelection(row);
    row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** Shows the hover of the caret's place, and returns its texts. */
  List<StyledText> hover() throws Exception {
    viewer().doOperation(ISourceViewer.INFORMATION);
    Ui.waitUntil("the hover shows", () -> !inPopups(StyledText.class).isEmpty());
    return inPopups(StyledText.class);
  }

  /** Returns the messages of the errors and warnings that the editor underlines. */
  List<String> underlined() {
    List<String> messages = new ArrayList<>();
    viewer()
        .getAnnotationModel()
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation.getType().matches(".*\\.(error|warning)")) {
                messages.add(annotation.getText());
              }
            });
    return messages;
  }

  static List<String> codes(IFile file) throws CoreException {
    return Stream.of(file.findMarkers(Ids.PROBLEM, false, IResource.DEPTH_ZERO))
        .map(marker -> marker.getAttribute("code", ""))
        .toList();
  }

  private <T extends Control> List<T> inPopups(Class<T> type) {
    return Stream.of(editor().getSite().getShell().getShells())
        .filter(Shell::isVisible)
        .flatMap(shell -> Ui.controls(shell, type).stream())
        .toList();
  }

  private Optional<TableItem> row(String label) {
    return inPopups(Table.class).stream()
        .flatMap(table -> Stream.of(table.getItems()))
        .filter(item -> item.getText().startsWith(label))
        .findFirst();
  }
}
