package org.recoveryworkbench.edify.internal.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.TokenKind;
import org.recoveryworkbench.edify.internal.syntax.Tokens;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Sequence;
import org.recoveryworkbench.language.internal.Span;

/**
 * Finds what can be folded: conditionals, long calls, runs of one function and blocks of comments.
 */
final class Folds {
  private Folds() {}

  static List<Span> of(Script script) {
    List<Span> spans = new ArrayList<>(commentBlocks(script));
    Trees.forEach(
        script.root(),
        node -> {
          if (node instanceof Conditional || Trees.isStatement(node)) {
            spans.add(Trees.span(node));
          } else if (node instanceof Sequence sequence) {
            Outline.runs(sequence.getStatements()).stream()
                .filter(run -> run.size() >= Outline.SHORTEST_RUN)
                .forEach(run -> spans.add(Outline.span(run)));
          }
        });
    Set<Integer> firstLines = new HashSet<>();
    return spans.stream()
        .filter(span -> script.line(span.start()) < script.line(span.end()))
        .filter(span -> firstLines.add(script.line(span.start())))
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }

  private static List<Span> commentBlocks(Script script) {
    Tokens tokens = script.tokens();
    List<Span> blocks = new ArrayList<>();
    int first = -1;
    for (int i = 0; i < tokens.size(); i++) {
      int line = script.line(tokens.start(i));
      int lineBefore = i == 0 ? -1 : script.line(tokens.end(i - 1) - 1);
      boolean ownLine = tokens.kind(i) == TokenKind.COMMENT && line > lineBefore;
      if (first >= 0 && !(ownLine && line == lineBefore + 1)) {
        blocks.add(new Span(tokens.start(first), tokens.end(i - 1) - 1));
        first = -1;
      }
      first = first < 0 && ownLine ? i : first;
    }
    return blocks;
  }
}
