package org.recoveryworkbench.ui.internal.logs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.recoveryworkbench.engine.internal.logs.Diagnosis;
import org.recoveryworkbench.engine.internal.logs.LogLine;
import org.recoveryworkbench.engine.internal.logs.LogLine.Level;
import org.recoveryworkbench.ui.internal.parts.Banner;
import org.recoveryworkbench.ui.internal.parts.Icon;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.ScriptLinks;
import org.recoveryworkbench.ui.internal.parts.Widgets;
import org.recoveryworkbench.ui.internal.subject.Dump;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** A log's lines under a filter, with the verdict above them. */
final class LogsPane implements Pane<LogsModel> {
  private static final List<String> LEVELS =
      List.of("All lines", "No properties", "Warnings and errors", "Errors");

  private final Combo names;
  private final Text filter;
  private final Combo level;
  private final Banner verdict;
  private final StyledText text;
  private final LogText lines;
  private volatile String wanted = "";
  private Optional<LogsModel> shown = Optional.empty();
  private Optional<Subject> subject = Optional.empty();

  LogsPane(Composite parent, LogsView view) {
    GridLayoutFactory.swtDefaults().applyTo(parent);
    Composite bar = Widgets.row(parent, 3);
    names = new Combo(bar, SWT.READ_ONLY);
    names.setToolTipText("The log to show");
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(names);
    filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    Widgets.fillRow(filter);
    level = new Combo(bar, SWT.READ_ONLY);
    level.setItems(LEVELS.toArray(String[]::new));
    level.select(Level.INFO.ordinal());
    verdict = new Banner(parent);
    text = Widgets.text(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    Widgets.fill(text);
    lines = new LogText(text);
    names.addListener(
        SWT.Selection,
        event -> {
          wanted = names.getText();
          view.refresh();
        });
    filter.addModifyListener(event -> applyFilter());
    level.addListener(SWT.Selection, event -> applyFilter());
    view.handle(LogsView.SHOW_CAUSE, () -> cause().isPresent(), this::showCause);
    view.retarget(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, filter::setFocus);
  }

  @Override
  public LogsModel load(Subject from) throws IOException {
    return LogsModel.of(from, wanted);
  }

  @Override
  public void show(Subject from, LogsModel model) {
    if (subject.equals(Optional.of(from)) && shown.equals(Optional.of(model))) {
      return;
    }
    subject = Optional.of(from);
    shown = Optional.of(model);
    if (!List.of(names.getItems()).equals(model.names())) {
      names.setItems(model.names().toArray(String[]::new));
    }
    names.select(model.names().indexOf(model.name()));
    Widgets.setShown(
        names,
        !model.names().isEmpty() && !(from instanceof Dump dump && dump.kind() == Dump.Kind.LOG));
    showVerdict(model);
    lines.setLinks(ScriptLinks.of(from));
    applyFilter();
    cause().ifPresentOrElse(lines::reveal, lines::revealEnd);
  }

  @Override
  public void setFocus() {
    text.setFocus();
  }

  private void showVerdict(LogsModel model) {
    Diagnosis diagnosis = model.log().diagnosis();
    Icon icon =
        switch (diagnosis.outcome()) {
          case SUCCEEDED -> Icon.SUCCESS;
          case FAILED -> Icon.ERROR;
          case UNKNOWN -> Icon.NOTE;
        };
    String place =
        diagnosis
            .cause()
            .map(line -> "\nLog line %d: %s".formatted(line.number(), line.text().strip()))
            .orElse("");
    verdict.show(
        icon,
        model.names().isEmpty()
            ? "Recovery has left no log here yet."
            : diagnosis.summary() + place);
  }

  private Optional<LogLine> cause() {
    return shown.flatMap(model -> model.log().diagnosis().cause());
  }

  private void showCause() {
    filter.setText("");
    level.select(Level.INFO.ordinal());
    applyFilter();
    cause().ifPresent(lines::reveal);
  }

  private void applyFilter() {
    String needle = filter.getText().toLowerCase(Locale.ROOT);
    int chosen = level.getSelectionIndex();
    // Whoever types a filter may well be looking for a property.
    int least = chosen == Level.INFO.ordinal() && !needle.isEmpty() ? 0 : chosen;
    shown.ifPresent(
        model ->
            lines.show(
                model.log().lines().stream()
                    .filter(
                        line ->
                            line.level().ordinal() >= least
                                && line.text().toLowerCase(Locale.ROOT).contains(needle))
                    .toList(),
                cause()));
  }
}
