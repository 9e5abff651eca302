package org.recoveryworkbench.language.internal.lsp;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/**
 * One version of a document, and the way between its offsets and the protocol's positions.
 *
 * @param markLength 1 if the client shows the byte order mark as a character, else 0
 */
record OpenDocument(
    String uri, String languageId, int version, Path file, Source source, int markLength) {
  static OpenDocument of(String uri, String languageId, int version, String text) {
    Path file = pathOf(uri);
    return text.startsWith("\uFEFF")
        ? new OpenDocument(
            uri,
            languageId,
            version,
            file,
            new Source(text.substring(1), SavedText.Encoding.UTF_8_WITH_BOM),
            1)
        : new OpenDocument(uri, languageId, version, file, Source.ofEdited(text, file), 0);
  }

  /** Returns this version with the encoding that the file has on disk now. */
  OpenDocument refreshed() {
    return markLength > 0 ? this : of(uri, languageId, version, source.text());
  }

  /** Returns the version after a change, which without a range is the whole new text. */
  OpenDocument after(TextDocumentContentChangeEvent change, int next) {
    Range range = change.getRange();
    if (range == null) {
      return of(uri, languageId, next, change.getText());
    }
    String shown = "\uFEFF".repeat(markLength) + source.text();
    String edited =
        shown.substring(0, shownOffsetOf(range.getStart()))
            + change.getText()
            + shown.substring(shownOffsetOf(range.getEnd()));
    return of(uri, languageId, next, edited);
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offsetOf(Position position) {
    if (position.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    Span line = source.line(Math.max(0, position.getLine()) + 1);
    int column = position.getCharacter() - (position.getLine() == 0 ? markLength : 0);
    return line.start() + Math.max(0, Math.min(column, line.length()));
  }

  Range rangeOf(Span span) {
    return new Range(positionOf(span.start()), positionOf(span.end()));
  }

  private int shownOffsetOf(Position position) {
    return position.equals(new Position(0, 0)) ? 0 : markLength + offsetOf(position);
  }

  private Position positionOf(int offset) {
    int line = source.lineOf(offset) - 1;
    return new Position(line, source.columnOf(offset) - 1 + (line == 0 ? markLength : 0));
  }

  /** A document that is no file, such as {@code untitled:a.edify}, keeps only its name. */
  private static Path pathOf(String uri) {
    try {
      return Path.of(URI.create(uri.replace(" ", "%20")));
    } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
      String name = uri.substring(Math.max(uri.lastIndexOf('/'), uri.lastIndexOf(':')) + 1);
      return Path.of("unsaved", name.replaceAll("[^\\w.-]", "_"));
    }
  }
}
