package org.recoveryworkbench.ui.internal.install;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.parts.Widgets;

/** Labelled bars, one under another, with a heading. It is hidden while it has none. */
final class Chart {
  private static final int GAP = 8;
  private static final int LABEL_CHARACTERS = 19;
  private static final int VALUE_CHARACTERS = 19;
  private static final int SOLID_HEIGHT = 8;
  private static final int CELL = 5;
  private static final int CELL_ROWS = 3;

  /** How a bar is drawn. */
  enum Style {
    SOLID,
    CELLS
  }

  private final Label heading;
  private final Canvas canvas;
  private final Style style;
  private List<Bar> bars = List.of();

  Chart(Composite parent, String title, Style style) {
    this.style = style;
    heading = Widgets.heading(parent, title);
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    Widgets.fillRow(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = canvas.getToolTipText()));
  }

  void show(List<Bar> shown) {
    if (shown.size() != bars.size()) {
      ((GridData) canvas.getLayoutData()).heightHint = shown.size() * rowHeight();
      canvas.requestLayout();
    }
    bars = shown;
    Widgets.setShown(heading, !shown.isEmpty() && !heading.getText().isEmpty());
    Widgets.setShown(canvas, !shown.isEmpty());
    canvas.setToolTipText(
        shown.stream()
            .map(bar -> bar.label() + ": " + bar.value())
            .collect(Collectors.joining("\n")));
    canvas.redraw();
  }

  private int rowHeight() {
    return Math.max(
        new PixelConverter(canvas).convertHeightInCharsToPixels(1) + 1,
        style == Style.CELLS ? CELL_ROWS * CELL + 4 : 0);
  }

  private void paint(GC gc) {
    int width = canvas.getClientArea().width;
    double character = gc.getFontMetrics().getAverageCharacterWidth();
    int left = Math.min((int) (LABEL_CHARACTERS * character), width / 3);
    int right = width - Math.min((int) (VALUE_CHARACTERS * character), width / 3);
    int height = rowHeight();
    int y = 0;
    for (Bar bar : bars) {
      int textTop = y + (height - gc.getFontMetrics().getHeight()) / 2;
      gc.setForeground(heading.getForeground());
      gc.drawString(fitted(gc, bar.label(), left - GAP), 0, textTop, true);
      gc.setForeground(Palette.QUIET.on(canvas));
      String value = fitted(gc, bar.value(), width - right - GAP);
      gc.drawString(value, width - gc.stringExtent(value).x, textTop, true);
      Rectangle track = new Rectangle(left, y, right - left, height);
      if (style == Style.SOLID) {
        paintSolid(gc, bar, track);
      } else {
        paintCells(gc, bar, track);
      }
      y += height;
    }
  }

  private void paintSolid(GC gc, Bar bar, Rectangle track) {
    int y = track.y + (track.height - SOLID_HEIGHT) / 2;
    gc.setBackground(Palette.TRACK.on(canvas));
    gc.fillRectangle(track.x, y, track.width, SOLID_HEIGHT);
    gc.setBackground(bar.colour().on(canvas));
    for (Bar.Span span : bar.spans()) {
      int from = Math.min((int) (span.from() * track.width), track.width - 2);
      gc.fillRectangle(
          track.x + from, y, Math.max(2, (int) (span.to() * track.width) - from), SOLID_HEIGHT);
    }
  }

  /**
   * Cells count down each column, so the map fills from the left. One written block marks a cell.
   */
  private void paintCells(GC gc, Bar bar, Rectangle track) {
    int cells = track.width / CELL * CELL_ROWS;
    BitSet filled = new BitSet();
    bar.spans()
        .forEach(
            span -> filled.set((int) (span.from() * cells), (int) Math.ceil(span.to() * cells)));
    int top = track.y + (track.height - CELL_ROWS * CELL) / 2;
    Color written = bar.colour().on(canvas);
    Color untouched = Palette.TRACK.on(canvas);
    for (int cell = 0; cell < cells; cell++) {
      gc.setBackground(filled.get(cell) ? written : untouched);
      gc.fillRectangle(
          track.x + cell / CELL_ROWS * CELL, top + cell % CELL_ROWS * CELL, CELL - 1, CELL - 1);
    }
  }

  private static String fitted(GC gc, String text, int width) {
    String shown = text;
    for (int length = text.length() - 1; length > 0 && gc.stringExtent(shown).x > width; length--) {
      shown = text.substring(0, length) + "…";
    }
    return shown;
  }
}
