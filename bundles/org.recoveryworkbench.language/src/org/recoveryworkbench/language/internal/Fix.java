package org.recoveryworkbench.language.internal;

import java.util.List;

/** A quick fix. Its label is a short imperative, such as {@code Insert ';'}. */
public sealed interface Fix {
  String label();

  /** Changes the text. */
  record Edit(String label, List<TextEdit> edits) implements Fix {}

  /** Keeps the text, and stores it as UTF-8 with no byte order mark. */
  record SaveAsUtf8(String label) implements Fix {}

  static Fix replace(String label, Span span, String replacement) {
    return new Edit(label, List.of(new TextEdit(span, replacement)));
  }

  static Fix insert(String label, int offset, String text) {
    return replace(label, Span.at(offset), text);
  }

  /** Returns the fix for a misspelling. */
  static Fix changeTo(Span span, String replacement) {
    return replace("Change to '" + replacement + "'", span, replacement);
  }

  static Fix saveAsUtf8() {
    return new SaveAsUtf8("Save as UTF-8 without a byte order mark");
  }

  /** Returns the fix that ends every line with LF alone. */
  static Fix lineFeeds(Source source) {
    String mended = source.text().replaceAll("\r\n?", "\n");
    return new Edit("Convert line ends to LF", TextEdit.ofWhiteSpace(source.text(), mended));
  }
}
