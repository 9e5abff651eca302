package org.recoveryworkbench.ui.tests.views;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.recoveryworkbench.ui.tests.Ui;

/** A view, an editor or a dialog, read and used through its widgets as a user would. */
record Panel(Control root) {
  static Panel view(String id) throws Exception {
    return of(Ui.page().showView(id));
  }

  static Panel of(IWorkbenchPart part) throws Exception {

    return Ui.controls(part.getSite().getShell(), CTabFolder.class).stream()
        .map(CTabFolder::getSelection)
        .filter(
            tab ->
                tab != null
                    && part.getTitle().startsWith(tab.getText())
                    && tab.getControl().isVisible())
        .map(tab -> new Panel(tab.getControl()))
        .findFirst()
        .orElseThrow();
  }

  /** Runs a command once it is enabled. */
  static void execute(String command) throws Exception {
    IWorkbenchPartSite site = Ui.page().getActivePart().getSite();
    Ui.waitUntil(
        command + " is enabled",
        () -> {
          try {
            site.getService(IHandlerService.class).executeCommand(command, null);
            return true;
          } catch (NotEnabledException notYet) {
            return false;
          }
        });
  }

  static boolean isEnabled(String command) {
    IWorkbenchPartSite site = Ui.page().getActivePart().getSite();
    Command found = site.getService(ICommandService.class).getCommand(command);
    found.setEnabled(site.getService(IHandlerService.class).getCurrentState());
    return found.isEnabled();
  }

  /** Returns all that can be read, a widget or a row to a line. */
  String text() {
    return shown(Control.class).flatMap(Panel::linesOf).collect(Collectors.joining("\n"));
  }

  /** Waits until each of the texts can be read. */
  Panel shows(String... texts) throws Exception {
    try {
      Ui.waitUntil(
          List.of(texts) + " can be read", () -> Stream.of(texts).allMatch(text()::contains));
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + " in:\n" + text(), e);
    }
    return this;
  }

  <T extends Control> Stream<T> shown(Class<T> type) {
    return Ui.controls(root, type).stream().filter(Control::isVisible);
  }

  /** Returns the first control of a type after a label. */
  <T extends Control> T field(String label, Class<T> type) {
    return type.cast(
        shown(Control.class)
            .dropWhile(
                control -> !(control instanceof Label name && plain(name.getText()).equals(label)))
            .filter(type::isInstance)
            .findFirst()
            .orElseThrow());
  }

  void type(String label, String text) {
    field(label, Text.class).setText(text);
  }

  Button button(String label) {
    return shown(Button.class)
        .filter(button -> plain(button.getText()).startsWith(label))
        .findFirst()
        .orElseThrow();
  }

  void click(String label) throws Exception {
    Button button = button(label);
    Ui.waitUntil(label + " is enabled", button::isEnabled);
    if ((button.getStyle() & SWT.RADIO) != 0) {
      new Panel(button.getParent())
          .shown(Button.class)
          .forEach(other -> other.setSelection(other == button));
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  static void choose(Combo combo, String item) {
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** Expands the tree along rows whose names start so, and selects the last. */
  void select(String... names) throws Exception {
    for (int depth = 1; depth <= names.length; depth++) {
      List<String> path = List.of(names).subList(0, depth);
      Ui.waitUntil("the tree has " + path, () -> row(path).isPresent());
      TreeItem row = row(path).orElseThrow();
      Event event = new Event();
      event.item = row;
      if (depth < names.length) {
        row.getParent().notifyListeners(SWT.Expand, event);
        row.setExpanded(true);
      } else {
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(SWT.Selection, event);
      }
    }
  }

  /** Puts the caret on a text and presses Enter, which follows a link. */
  void follow(String link) throws Exception {
    StyledText text =
        shows(link)
            .shown(StyledText.class)
            .filter(any -> any.getText().contains(link))
            .findFirst()
            .orElseThrow();
    text.setCaretOffset(text.getText().indexOf(link));
    Event enter = new Event();
    enter.character = SWT.CR;
    text.notifyListeners(SWT.KeyDown, enter);
  }

  private Optional<TreeItem> row(List<String> path) {
    Stream<TreeItem> level = shown(Tree.class).flatMap(tree -> Stream.of(tree.getItems()));
    Optional<TreeItem> found = Optional.empty();
    for (String name : path) {
      found = level.filter(item -> item.getText().startsWith(name)).findFirst();
      level = found.stream().flatMap(item -> Stream.of(item.getItems()));
    }
    return found;
  }

  private static Stream<String> linesOf(Control control) {
    if (control instanceof Tree tree) {
      return Stream.of(tree.getItems()).flatMap(Panel::linesOf);
    }
    if (control instanceof Table table) {
      return Stream.of(table.getItems()).map(row -> cells(table.getColumnCount(), row::getText));
    }
    if (control instanceof StyledText text) {
      return Stream.of(text.getText());
    }
    if (control instanceof Text text) {
      return Stream.of(text.getText());
    }
    if (control instanceof Link link) {
      return Stream.of(link.getText());
    }
    // What is painted says the same in its tool tip.
    return Stream.ofNullable(
        control instanceof Label label ? label.getText() : control.getToolTipText());
  }

  private static Stream<String> linesOf(TreeItem row) {
    Stream<String> below =
        row.getExpanded() ? Stream.of(row.getItems()).flatMap(Panel::linesOf) : Stream.empty();
    return Stream.concat(Stream.of(cells(row.getParent().getColumnCount(), row::getText)), below);
  }

  private static String cells(int count, IntFunction<String> cell) {
    return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(" | "));
  }

  private static String plain(String label) {
    return label.replace("&", "");
  }
}
