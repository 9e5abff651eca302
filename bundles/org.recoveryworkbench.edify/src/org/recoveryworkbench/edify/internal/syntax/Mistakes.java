package org.recoveryworkbench.edify.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Span;

/** Collects syntax mistakes, one a line: a second is mostly an echo of the first. */
final class Mistakes {
  private static final int MOST = 100;

  private final Lines lines;
  private final TreeMap<Integer, SyntaxMistake> byLine = new TreeMap<>();
  private final List<SyntaxMistake> ofFile = new ArrayList<>();

  Mistakes(Lines lines) {
    this.lines = lines;
  }

  void add(Span span, String message, Fix... fixes) {
    if (byLine.size() < MOST) {
      byLine.putIfAbsent(
          lines.line(span.start()), new SyntaxMistake(span, message, List.of(fixes), false));
    }
  }

  /** Adds a mistake in how the file was saved, which hides no other on its line. */
  void addOfFile(Span span, String message, Fix fix) {
    ofFile.add(new SyntaxMistake(span, message, List.of(fix), true));
  }

  int line(int offset) {
    return lines.line(offset);
  }

  List<SyntaxMistake> inOrder() {
    return Stream.concat(ofFile.stream(), byLine.values().stream())
        .sorted(Comparator.comparingInt(mistake -> mistake.span().start()))
        .toList();
  }
}
