package org.recoveryworkbench.language.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Switches a code off for one line, with the comment {@code # rwb:ignore code, code}. The comment
 * ends that line, or stands on a line of its own above it.
 */
public final class Suppression {
  private static final String WORD = "rwb:ignore";
  private static final Pattern COMMENT = Pattern.compile("#[ \t]*+" + WORD + "[ \t]([\\w ,\t-]*+)");

  private Suppression() {}

  /** Returns the findings that neither a comment nor {@code codesOff} switches off. */
  public static List<Finding> filter(Source source, List<Finding> findings, Set<String> codesOff) {
    Map<Integer, Set<String>> byLine = codesByLine(source);
    return findings.stream()
        .filter(finding -> !codesOff.contains(finding.code()))
        .filter(finding -> !byLine.getOrDefault(finding.line(), Set.of()).contains(finding.code()))
        .toList();
  }

  /** Returns the label of {@link #fix}. An error has none, because a phone would still fail. */
  public static Optional<String> label(Finding finding) {
    return finding.severity() == Severity.ERROR
        ? Optional.empty()
        : Optional.of("Ignore '%s' on this line".formatted(finding.code()));
  }

  /** Returns the fix that adds the comment. */
  public static Optional<Fix> fix(Source source, Syntax syntax, Finding finding) {
    int start = source.line(finding.line()).start();
    if (syntax.tokens(source.text()).stream()
        .anyMatch(token -> token.span().start() < start && start < token.span().end())) {
      return Optional.empty(); // The comment would become part of a string.
    }
    String comment = source.indentOf(finding.line()) + "# " + WORD + " " + finding.code();
    return label(finding).map(label -> Fix.insert(label, start, comment + source.lineEnd()));
  }

  private static Map<Integer, Set<String>> codesByLine(Source source) {
    Map<Integer, Set<String>> byLine = new HashMap<>();
    Matcher comment = COMMENT.matcher(source.text());
    int target = 0;
    while (comment.find()) {
      target = Math.max(target, source.lineOf(comment.start()));
      while (target < source.lineCount() && isComment(source, target)) {
        target++;
      }
      byLine
          .computeIfAbsent(target, line -> new HashSet<>())
          .addAll(List.of(comment.group(1).split("[ ,\t]+")));
    }
    return byLine;
  }

  private static boolean isComment(Source source, int line) {
    return source.text(source.line(line)).stripLeading().startsWith("#");
  }
}
