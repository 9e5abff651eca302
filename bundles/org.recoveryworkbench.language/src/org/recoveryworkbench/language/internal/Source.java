package org.recoveryworkbench.language.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.core.internal.SavedText.Encoding;

/**
 * One version of a file's text, and how it is stored. Immutable.
 *
 * <p>Offsets count Java characters after any byte order mark. Lines and columns count from 1, and
 * LF, CRLF and CR each end a line, as in an editor.
 */
public final class Source {
  private static final int ENCODING_SHOWS_WITHIN_BYTES = 8;

  private final String text;
  private final Encoding encoding;
  private final int[] lineStarts;

  public Source(String text, Encoding encoding) {
    this.text = text;
    this.encoding = encoding;
    this.lineStarts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  public static Source of(String text) {
    return new Source(text, Encoding.PLAIN);
  }

  public static Source of(SavedText saved) {
    return new Source(saved.text(), saved.encoding());
  }

  /** Returns an editor's text with the encoding of its file, which the editor hides. */
  public static Source ofEdited(String text, Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new Source(
          text, SavedText.decode(in.readNBytes(ENCODING_SHOWS_WITHIN_BYTES)).encoding());
    } catch (IOException notSavedYet) {
      return of(text);
    }
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  public Encoding encoding() {
    return encoding;
  }

  public int lineCount() {
    return lineStarts.length;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int columnOf(int offset) {
    return offset - lineStarts[lineOf(offset) - 1] + 1;
  }

  /** Returns a line without its line end. */
  public Span line(int line) {
    int start = lineStarts[line - 1];
    int end = line < lineCount() ? lineStarts[line] - 1 : text.length();
    return new Span(start, end > start && text.startsWith("\r\n", end - 1) ? end - 1 : end);
  }

  /** Returns a line with its line end. */
  public Span wholeLine(int line) {
    return new Span(lineStarts[line - 1], line < lineCount() ? lineStarts[line] : text.length());
  }

  /** Returns the blanks that start a line. */
  public String indentOf(int line) {
    String content = text(line(line));
    return content.substring(0, content.length() - content.stripLeading().length());
  }

  /** Returns the line end that new lines should have: that of the first line, else LF. */
  public String lineEnd() {
    return lineCount() == 1 ? "\n" : text.substring(line(1).end(), lineStarts[1]);
  }

  private boolean startsLine(int offset) {
    if (offset == 0) {
      return true;
    }
    char before = text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }
}
