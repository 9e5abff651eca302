package org.recoveryworkbench.ui.internal.changes;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.compare.CompareUI;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.engine.internal.changes.DiskChanges;
import org.recoveryworkbench.ui.internal.parts.Banner;
import org.recoveryworkbench.ui.internal.parts.Columns;
import org.recoveryworkbench.ui.internal.parts.Icon;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.Widgets;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** The changed partitions, each with its changed files. */
final class ChangesPane implements Pane<List<Change>> {
  private record Final(FollowedRun run, List<Change> changes) {}

  private static final int MOST_EXPANDED = 500;

  private final Banner summary;
  private final Columns<Change> columns;
  private volatile Optional<Final> settled = Optional.empty();
  private Optional<FollowedRun> shown = Optional.empty();

  ChangesPane(Composite parent, ChangesView view) {
    GridLayoutFactory.swtDefaults().applyTo(parent);
    summary = new Banner(parent);
    columns =
        Columns.tree(parent, Change.class, Change::children)
            .iconAndText("Path", 2, Change::icon, Change::name)
            .text("Change", 3, Change::description);
    Widgets.fill(columns.control());
    columns.onOpen(row -> view.execute(ChangesView.COMPARE));
    columns.viewer().addSelectionChangedListener(event -> view.updateCommands());
    view.handle(
        ChangesView.COMPARE,
        () ->
            !columns.viewer().getControl().isDisposed()
                && columns.selected().flatMap(Change::file).isPresent(),
        this::compare);
    view.addContextMenu(columns.viewer());
  }

  /** Comparing volumes holds a run up, so it waits until the run stands still. */
  @Override
  public List<Change> load(Subject subject) throws IOException {
    FollowedRun run = (FollowedRun) subject;
    Optional<Final> known = settled.filter(last -> last.run().equals(run));
    if (known.isPresent()) {
      return known.get().changes();
    }
    boolean ended = run.launched().hasEnded();
    List<Change> changes =
        isBusy(run) ? List.of() : run.inspect(DiskChanges::of).stream().map(Change::of).toList();
    settled = ended ? Optional.of(new Final(run, changes)) : Optional.empty();
    return changes;
  }

  @Override
  public void show(Subject subject, List<Change> changes) {
    FollowedRun run = (FollowedRun) subject;
    shown = Optional.of(run);
    int files = changes.stream().mapToInt(partition -> partition.children().size()).sum();
    summary.show(
        Icon.NOTE,
        isBusy(run)
            ? "The changes show when the run ends or is suspended."
            : "%s written, %s added, changed or removed."
                .formatted(Plural.of(changes.size(), "partition"), Plural.of(files, "path")));
    if (columns.setRows(changes) && files <= MOST_EXPANDED) {
      ((TreeViewer) columns.viewer()).expandAll();
    }
  }

  @Override
  public void setFocus() {
    columns.viewer().getControl().setFocus();
  }

  private void compare() {
    CompareUI.openCompareEditor(
        new FileComparison(shown.orElseThrow(), columns.selected().orElseThrow()));
  }

  private static boolean isBusy(FollowedRun run) {
    return !run.launched().hasEnded()
        && !run.launched().isSuspended()
        && !run.history().screen().awaitsKey();
  }
}
