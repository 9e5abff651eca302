package org.recoveryworkbench.ui.internal.bcb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BcbLayout;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.parts.Widgets;

/** The bytes of a control block, each field's on its own colour. */
final class HexDump {
  private static final int ROW_BYTES = 16;

  private final StyledText text;
  private List<Object> shown = List.of();

  HexDump(Composite parent) {
    text = Widgets.text(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    text.setFont(JFaceResources.getTextFont());
  }

  static Palette markOf(BcbField field) {
    return switch (field) {
      case COMMAND -> Palette.BLUE_MARK;
      case STATUS -> Palette.GREEN_MARK;
      case RECOVERY -> Palette.AMBER_MARK;
      case STAGE -> Palette.VIOLET_MARK;
      case SLOT_SUFFIX -> Palette.ROSE_MARK;
      case RESERVED -> Palette.TRACK;
    };
  }

  /** As {@code hexdump} does, rows that repeat the one before are left out. */
  void show(Bcb bcb, int offset) {
    if (shown.equals(List.of(bcb, offset))) {
      return;
    }
    shown = List.of(bcb, offset);
    byte[] bytes = bcb.bytes();
    StringBuilder dump = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (BcbLayout.Place place : bcb.layout().places()) {
      Color mark = markOf(place.field()).on(text);
      boolean skipping = false;
      for (int at = place.offset(); at < place.offset() + place.length(); at += ROW_BYTES) {
        boolean repeats =
            at > place.offset()
                && Arrays.equals(bytes, at - ROW_BYTES, at, bytes, at, at + ROW_BYTES);
        if (!repeats) {
          String row = row(bytes, at);
          styles.add(new StyleRange(dump.length(), 4, Palette.QUIET.on(text), null));
          dump.append("%04x ".formatted(offset + at));
          styles.add(new StyleRange(dump.length(), row.length(), null, mark));
          dump.append(row).append('\n');
        } else if (!skipping) {
          dump.insert(dump.length() - 1, " *");
        }
        skipping = repeats;
      }
    }
    int top = text.getTopPixel();
    text.setText(dump.toString().stripTrailing());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    text.setTopPixel(top);
    text.setToolTipText("* The row repeats up to the next offset.");
  }

  private static String row(byte[] bytes, int at) {
    StringBuilder row = new StringBuilder();
    for (int group = at; group < at + ROW_BYTES; group += Integer.BYTES) {
      row.append(HexFormat.of().formatHex(bytes, group, group + Integer.BYTES)).append(' ');
    }
    for (int i = at; i < at + ROW_BYTES; i++) {
      row.append(bytes[i] >= ' ' && bytes[i] <= '~' ? (char) bytes[i] : '.');
    }
    return row.toString();
  }
}
