package org.recoveryworkbench.ui.internal.install;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.parts.Texts;
import org.recoveryworkbench.ui.internal.parts.Widgets;

/** Remarks as wrapped paragraphs, with links to script lines and into the debugger. */
final class RemarkList {
  private final StyledText text;
  private final IntConsumer openLine;
  private final LongConsumer debugCut;
  private List<Remark> shown = List.of();

  RemarkList(Composite parent, IntConsumer openLine, LongConsumer debugCut) {
    this.openLine = openLine;
    this.debugCut = debugCut;
    text = Widgets.text(parent, SWT.WRAP);
    text.setLineSpacing(3);
    Widgets.fillRow(text);
    Widgets.onLink(
        text,
        offset -> {
          StyleRange style =
              offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
          if (style != null && style.data instanceof Runnable target) {
            target.run();
          }
        });
  }

  void show(List<Remark> remarks) {
    Widgets.setShown(text, !remarks.isEmpty());
    if (remarks.equals(shown)) {
      return;
    }
    shown = remarks;
    StringBuilder all = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (Remark remark : remarks) {
      all.append(all.isEmpty() ? "" : "\n");
      styles.add(
          new StyleRange(
              all.length(),
              remark.kind().word.length(),
              remark.kind().colour.on(text),
              null,
              SWT.BOLD));
      all.append(remark.kind().word).append("  ");
      if (remark.cut() > 0) {
        styles.add(link(all, "debug cut " + remark.cut(), () -> debugCut.accept(remark.cut())));
        all.append(remark.line() > 0 ? ", " : ": ");
      }
      if (remark.line() > 0) {
        styles.add(link(all, "line " + remark.line(), () -> openLine.accept(remark.line())));
        all.append(": ");
      }
      all.append(Texts.printable(remark.text()));
    }
    text.setText(all.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    text.requestLayout();
  }

  /** Appends a link, and returns its style. */
  private StyleRange link(StringBuilder all, String words, Runnable target) {
    StyleRange link = new StyleRange(all.length(), words.length(), Palette.ACCENT.on(text), null);
    all.append(words);
    link.underline = true;
    link.underlineStyle = SWT.UNDERLINE_LINK;
    link.data = target;
    return link;
  }
}
