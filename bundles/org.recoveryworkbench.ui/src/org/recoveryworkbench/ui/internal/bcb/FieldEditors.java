package org.recoveryworkbench.ui.internal.bcb;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BcbLayout;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.parts.Texts;
import org.recoveryworkbench.ui.internal.parts.Widgets;

/** A text box for each field of a control block, with a count of the bytes that it has room for. */
final class FieldEditors {
  private static final int COLUMNS = 4;

  private record Editor(List<Control> row, Text text, Label count) {}

  private final Map<BcbField, Editor> editors = new EnumMap<>(BcbField.class);
  private final Set<BcbField> edited = EnumSet.noneOf(BcbField.class);
  private final Composite control;
  private final Runnable changed;
  private Bcb stored = Bcb.blank(BcbLayout.PADDED);
  private boolean filling;

  FieldEditors(Composite parent, Runnable changed) {
    this.changed = changed;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(5, 3).applyTo(control);
    Widgets.fill(control);
    EnumSet.complementOf(EnumSet.of(BcbField.RESERVED))
        .forEach(field -> editors.put(field, createEditor(field)));
  }

  void setFocus() {
    control.setFocus();
  }

  boolean isDirty() {
    return !edited.isEmpty();
  }

  /** Shows a block, and drops what was typed. */
  void show(Bcb bcb) {
    stored = bcb;
    edited.clear();
    filling = true;
    editors.forEach(
        (field, editor) -> {
          editor
              .row()
              .forEach(cell -> Widgets.setShown(cell, bcb.layout().find(field).isPresent()));
          editor.text().setText(Texts.printable(bcb.get(field)));
          updateCount(field, editor);
        });
    filling = false;
  }

  void setEditable(boolean editable) {
    editors.values().forEach(editor -> editor.text().setEditable(editable));
  }

  /** Returns the block with what was typed. Fields that were not touched keep every byte. */
  Bcb draft() throws InputException {
    Bcb draft = stored;
    for (Map.Entry<BcbField, Editor> editor : editors.entrySet()) {
      if (edited.contains(editor.getKey())) {
        draft = draft.edit(editor.getKey(), typed(editor.getValue()));
      }
    }
    return draft;
  }

  private Editor createEditor(BcbField field) {
    Canvas swatch = new Canvas(control, SWT.NO_FOCUS);
    GridDataFactory.swtDefaults().hint(10, 14).applyTo(swatch);
    swatch.addPaintListener(
        event -> {
          event.gc.setBackground(HexDump.markOf(field).on(swatch));
          event.gc.fillRectangle(swatch.getClientArea());
        });
    Label name = Widgets.label(control, field.toString());
    Text text =
        new Text(
            control,
            SWT.BORDER
                | (field == BcbField.RECOVERY
                    ? SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL
                    : SWT.SINGLE));
    text.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = field.toString()));
    Label count = Widgets.label(control, "");
    if (field == BcbField.RECOVERY) {
      // Its lines are long, so it gets a row of its own below its name.
      text.moveBelow(count);
      GridDataFactory.swtDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(count);
      Widgets.fill(text);
      ((GridData) text.getLayoutData()).horizontalSpan = COLUMNS;
    } else {
      Widgets.fillRow(text);
    }
    Editor editor = new Editor(List.of(swatch, name, text, count), text, count);
    text.addModifyListener(event -> modified(field, editor));
    return editor;
  }

  private void modified(BcbField field, Editor editor) {
    if (filling) {
      return;
    }
    if (typed(editor).equals(Texts.printable(stored.get(field)))) {
      edited.remove(field);
    } else {
      edited.add(field);
    }
    updateCount(field, editor);
    changed.run();
  }

  private void updateCount(BcbField field, Editor editor) {
    int room = stored.layout().find(field).map(place -> place.length() - 1).orElse(0);
    int used = ByteText.encode(edited.contains(field) ? typed(editor) : stored.get(field)).length;
    editor.count().setText(used + "/" + room);
    (used > room ? Palette.ERROR : Palette.QUIET).colour(editor.count());
    editor.count().requestLayout();
  }

  private static String typed(Editor editor) {
    return editor.text().getText().replace(Text.DELIMITER, "\n");
  }
}
