package org.recoveryworkbench.language.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a span of the text. */
public record TextEdit(Span span, String replacement) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(Span.at(offset), text);
  }

  /** Returns the one shortest edit that turns a text into another. It never splits a CRLF. */
  public static TextEdit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    if (splitsPair(before, head)) {
      head--;
    }
    int end = before.length();
    int growth = after.length() - before.length();
    while (Math.min(end, end + growth) > head
        && before.charAt(end - 1) == after.charAt(end + growth - 1)) {
      end--;
    }
    if (splitsPair(before, end)) {
      end++;
    }
    return new TextEdit(new Span(head, end), after.substring(head, end + growth));
  }

  /**
   * Returns edits that turn a text into another and, as far as the two differ only in white space,
   * touch nothing else. So the caret and breakpoints stay where they are when a text is formatted.
   */
  public static List<TextEdit> ofWhiteSpace(String before, String after) {
    List<TextEdit> edits = new ArrayList<>();
    int from = 0;
    int to = 0;
    while (true) {
      int fromEnd = endOfWhiteSpace(before, from);
      int toEnd = endOfWhiteSpace(after, to);
      boolean last = !before.regionMatches(fromEnd, after, toEnd, 1);
      String old = before.substring(from, last ? before.length() : fromEnd);
      String wanted = after.substring(to, last ? after.length() : toEnd);
      if (!old.equals(wanted)) {
        TextEdit edit = between(old, wanted);
        edits.add(
            new TextEdit(Span.of(from + edit.span.start(), edit.span.length()), edit.replacement));
      }
      if (last) {
        return edits;
      }
      from = fromEnd + 1;
      to = toEnd + 1;
    }
  }

  /** Applies edits that do not overlap and whose spans all refer to {@code text}. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (TextEdit edit :
        edits.stream().sorted(Comparator.comparingInt(edit -> edit.span.start())).toList()) {
      result.append(text, copied, edit.span.start()).append(edit.replacement);
      copied = edit.span.end();
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** Returns where edits move an offset. One inside a replaced span goes to the new text's end. */
  public static int moved(int offset, List<TextEdit> edits) {
    return offset
        + edits.stream()
            .filter(edit -> edit.span.start() < offset)
            .mapToInt(
                edit ->
                    edit.replacement.length()
                        - (Math.min(offset, edit.span.end()) - edit.span.start()))
            .sum();
  }

  private static int endOfWhiteSpace(String text, int from) {
    int end = from;
    while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** A language client cannot address the middle of a line end or of a surrogate pair. */
  private static boolean splitsPair(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && (text.startsWith("\r\n", offset - 1)
            || Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset)));
  }
}
