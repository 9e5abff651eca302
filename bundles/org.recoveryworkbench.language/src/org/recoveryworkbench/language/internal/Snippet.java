package org.recoveryworkbench.language.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text to insert. Editors indent its later lines like the first.
 *
 * @param placeholders the spans of {@code text} that Tab visits, from left to right; those with the
 *     same text change together
 */
public record Snippet(String text, List<Span> placeholders) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]*)}");

  /** Returns text with no placeholder, which may come from a user's file. */
  public static Snippet literal(String text) {
    return new Snippet(text, List.of());
  }

  /** Reads a pattern of our own, such as <code>unmount("${mount_point}")</code>. */
  public static Snippet of(String pattern) {
    StringBuilder text = new StringBuilder();
    List<Span> placeholders = new ArrayList<>();
    Matcher placeholder = PLACEHOLDER.matcher(pattern);
    while (placeholder.find()) {
      placeholder.appendReplacement(text, "$1");
      placeholders.add(new Span(text.length() - placeholder.group(1).length(), text.length()));
    }
    return new Snippet(placeholder.appendTail(text).toString(), List.copyOf(placeholders));
  }

  /** Returns the placeholders, grouped by their text. */
  public List<List<Span>> stops() {
    Map<String, List<Span>> byText = new LinkedHashMap<>();
    for (Span span : placeholders) {
      byText
          .computeIfAbsent(text.substring(span.start(), span.end()), name -> new ArrayList<>())
          .add(span);
    }
    return List.copyOf(byText.values());
  }

  /** Returns the snippet with {@code lineBreak}, a line end and an indent, in place of each LF. */
  public Snippet withLineBreaks(String lineBreak) {
    IntUnaryOperator moved = offset -> text.substring(0, offset).replace("\n", lineBreak).length();
    List<Span> spans =
        placeholders.stream()
            .map(span -> new Span(moved.applyAsInt(span.start()), moved.applyAsInt(span.end())))
            .toList();
    return new Snippet(text.replace("\n", lineBreak), spans);
  }
}
