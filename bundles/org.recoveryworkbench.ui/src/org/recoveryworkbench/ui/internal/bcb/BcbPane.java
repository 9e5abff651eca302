package org.recoveryworkbench.ui.internal.bcb;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbWarnings;
import org.recoveryworkbench.engine.internal.bcb.MiscReport;
import org.recoveryworkbench.ui.internal.bcb.BcbModel.Write;
import org.recoveryworkbench.ui.internal.parts.Banner;
import org.recoveryworkbench.ui.internal.parts.Columns;
import org.recoveryworkbench.ui.internal.parts.Icon;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.Widgets;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** The fields beside their bytes, under what they make the next boot do. */
final class BcbPane implements Pane<BcbModel> {
  private record Shown(Subject subject, BcbModel model) {}

  private final IUndoContext undoContext = new ObjectUndoContext(this);
  private final BcbView view;
  private final Banner nextBoot;
  private final Label slots;
  private final Label warnings;
  private final FieldEditors fields;
  private final Composite buttons;
  private final Button write;
  private final HexDump dump;
  private final SashForm right;
  private final Columns<Write> history;
  private Optional<Shown> shown = Optional.empty();

  BcbPane(Composite parent, BcbView view) {
    this.view = view;
    GridLayoutFactory.swtDefaults().applyTo(parent);
    nextBoot = new Banner(parent);
    slots = Widgets.wrappingLabel(parent);

    SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
    Widgets.fill(sides);
    Composite left = new Composite(sides, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 4, 0, 0).applyTo(left);
    fields = new FieldEditors(left, this::describe);
    buttons = Widgets.row(left, 2);
    write = Widgets.button(buttons, SWT.PUSH, "&Write", this::write);
    Widgets.button(buttons, SWT.PUSH, "Re&vert", this::showStored);
    right = new SashForm(sides, SWT.VERTICAL);
    dump = new HexDump(right);
    history =
        Columns.table(right, Write.class, SWT.SINGLE)
            .text("Writes of this run", 2, entry -> entry.number() + ". " + entry.writer())
            .text("Content", 1, Write::summary);
    history.viewer().addSelectionChangedListener(event -> showStored());
    warnings = Widgets.wrappingLabel(parent);
    sides.setWeights(41, 59);
    right.setWeights(55, 45);
    addCommands(parent);
  }

  @Override
  public BcbModel load(Subject subject) throws IOException {
    return BcbModel.of(subject);
  }

  @Override
  public void show(Subject subject, BcbModel model) {
    Optional<Shown> before = shown;
    shown = Optional.of(new Shown(subject, model));
    if (before.equals(shown)) {
      return;
    }
    history.setRows(model.writes());
    right.setMaximizedControl(model.writes().isEmpty() ? right.getChildren()[0] : null);
    Widgets.setOrHide(slots, model.slots());
    showStored();
  }

  @Override
  public void setFocus() {
    fields.setFocus();
  }

  private void addCommands(Composite parent) {
    view.handle(
        BcbView.WRITE,
        () -> !write.isDisposed() && fields.isDirty() && write.getEnabled(),
        this::write);
    view.handle(
        BcbView.CLEAR,
        () -> shown.filter(now -> now.model().editable()).isPresent(),
        () ->
            shown.ifPresent(
                now ->
                    BcbEdit.perform(
                        "Clear BCB",
                        now.subject(),
                        Bcb.blank(now.model().report().bcb().layout()),
                        undoContext)));
    UndoRedoActionGroup undo = new UndoRedoActionGroup(view.getSite(), undoContext, false);
    undo.fillActionBars(view.getViewSite().getActionBars());
    parent.addDisposeListener(
        event ->
            OperationHistoryFactory.getOperationHistory().dispose(undoContext, true, true, true));
  }

  /** Shows the block as it is, or as the selected write left it. */
  private void showStored() {
    shown.ifPresent(
        now -> {
          fields.show(history.selected().map(Write::bcb).orElse(now.model().report().bcb()));
          fields.setEditable(now.model().editable());
          describe();
        });
  }

  /** Says what the fields, as they are typed, would make the next boot do. */
  private void describe() {
    if (shown.isEmpty()) {
      return;
    }
    BcbModel model = shown.get().model();
    Widgets.setShown(buttons, fields.isDirty());
    try {
      Bcb bcb = fields.draft();
      boolean present = !fields.isDirty() && bcb.equals(model.report().bcb());
      String when =
          present
              ? "Next boot"
              : fields.isDirty()
                  ? "Once written"
                  : "After write " + history.selected().map(Write::number).orElse(0);
      nextBoot.show(
          Icon.RUNNING,
          when
              + ": "
              + (present ? model.report().nextBoot() : MiscReport.nextBoot(bcb, model.release())));
      Widgets.setOrHide(
          warnings,
          String.join(
              "\n", present ? model.report().warnings() : BcbWarnings.of(bcb, model.release())));
      Palette.WARNING.colour(warnings);
      dump.show(bcb, model.offset());
      write.setEnabled(true);
    } catch (InputException tooLong) {
      nextBoot.show(Icon.ERROR, Failures.describe(tooLong));
      Widgets.setOrHide(warnings, "");
      write.setEnabled(false);
    }
    view.updateCommands();
  }

  private void write() {
    try {
      BcbEdit.perform("Edit BCB", shown.orElseThrow().subject(), fields.draft(), undoContext);
    } catch (InputException tooLong) {
      nextBoot.show(Icon.ERROR, Failures.describe(tooLong));
    }
  }
}
