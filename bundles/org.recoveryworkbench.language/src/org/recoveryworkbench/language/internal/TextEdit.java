package org.recoveryworkbench.language.internal;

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

  /** A language client cannot address the middle of a line end or of a surrogate pair. */
  private static boolean splitsPair(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && (text.startsWith("\r\n", offset - 1)
            || Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset)));
  }
}
