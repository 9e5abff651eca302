package org.recoveryworkbench.ui.internal.logs;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.recoveryworkbench.engine.internal.logs.LogLine;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.parts.Texts;
import org.recoveryworkbench.ui.internal.parts.Widgets;

/** Draws the lines of a log. Only those on screen are styled, so a long log costs little. */
final class LogText {
  private static final String BEFORE_LINK = "  ";
  private static final String BEFORE_EXPLANATION = "  ← ";

  private final StyledText text;
  private List<LogLine> lines = List.of();
  private Optional<LogLine> cause = Optional.empty();
  private Optional<IntConsumer> links = Optional.empty();

  LogText(StyledText text) {
    this.text = text;
    text.setFont(JFaceResources.getTextFont());

    text.addLineStyleListener(
        event ->
            lineAt(event.lineOffset)
                .ifPresent(line -> event.styles = styles(line, event.lineOffset)));
    text.addLineBackgroundListener(
        event -> {
          if (cause.isPresent()
              && lineAt(event.lineOffset).map(LogLine::number).equals(cause.map(LogLine::number))) {
            event.lineBackground = Palette.ROSE_MARK.on(text);
          }
        });
    Widgets.onLink(text, this::follow);
  }

  /** Says what opens a script line; with nothing, such lines are plain text. */
  void setLinks(Optional<IntConsumer> opener) {
    links = opener;
  }

  void show(List<LogLine> chosen, Optional<LogLine> marked) {
    lines = chosen;
    cause = marked;
    text.setText(
        chosen.stream()
            .map(
                line ->
                    margin(line) + Texts.printable(line.text()) + link(line) + explanation(line))
            .collect(Collectors.joining("\n")));
  }

  void reveal(LogLine line) {
    int index = lines.stream().map(LogLine::number).toList().indexOf(line.number());
    if (index >= 0) {
      text.setCaretOffset(text.getOffsetAtLine(index));
      text.setTopIndex(Math.max(0, index - 4));
    }
  }

  void revealEnd() {
    text.setTopIndex(text.getLineCount() - 1);
  }

  private void follow(int offset) {
    int column = offset - text.getOffsetAtLine(text.getLineAtOffset(offset));
    lineAt(offset)
        .ifPresent(
            line -> {
              int within = column - margin(line).length() - line.text().length();
              if (within >= 0 && within <= link(line).length()) {
                links.ifPresent(opener -> line.scriptLine().ifPresent(opener));
              }
            });
  }

  private Optional<LogLine> lineAt(int offset) {
    int index = text.getLineAtOffset(offset);
    return index < lines.size() ? Optional.of(lines.get(index)) : Optional.empty();
  }

  private StyleRange[] styles(LogLine line, int start) {
    Color quiet = Palette.QUIET.on(text);
    StyleRange margin = new StyleRange(start, margin(line).length(), quiet, null);
    StyleRange body = new StyleRange(start + margin.length, line.text().length(), null, null);
    body.foreground =
        switch (line.level()) {
          case ERROR -> Palette.ERROR.on(text);
          case WARNING -> Palette.WARNING.on(text);
          case PROPERTY -> quiet;
          case INFO -> text.getForeground();
        };
    int gap = Math.min(BEFORE_LINK.length(), link(line).length());
    StyleRange link =
        new StyleRange(body.start + body.length + gap, link(line).length() - gap, quiet, null);
    link.underline = true;
    link.underlineStyle = SWT.UNDERLINE_LINK;
    return new StyleRange[] {
      margin,
      body,
      link,
      new StyleRange(
          link.start + link.length, explanation(line).length(), Palette.ACCENT.on(text), null)
    };
  }

  private String link(LogLine line) {
    return links.isPresent() && line.scriptLine().isPresent()
        ? BEFORE_LINK + "script line " + line.scriptLine().getAsInt()
        : "";
  }

  private static String margin(LogLine line) {
    return "%5d ".formatted(line.number())
        + (line.time().isEmpty() ? "" : "%10s ".formatted(line.time()));
  }

  private static String explanation(LogLine line) {
    return line.explanation().map(BEFORE_EXPLANATION::concat).orElse("");
  }
}
