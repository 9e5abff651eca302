package org.recoveryworkbench.language.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Token;

/** Encodes colours as semantic tokens, so that a client needs no grammar of its own. */
final class SemanticColours {
  private SemanticColours() {}

  /** Lists the protocol's type of each style, by the style's ordinal. */
  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Stream.of(Token.Style.values()).map(SemanticColours::typeOf).toList(), List.of());
  }

  static SemanticTokens encode(OpenDocument document, List<Token> tokens) {
    List<Integer> data = new ArrayList<>();
    int lastLine = 0;
    int lastColumn = 0;
    for (Token token : tokens) {
      for (Span piece : byLine(document.source(), token.span())) {
        Range range = document.rangeOf(piece);
        int line = range.getStart().getLine();
        int column = range.getStart().getCharacter();
        int step = line == lastLine ? column - lastColumn : column;
        data.addAll(List.of(line - lastLine, step, piece.length(), token.style().ordinal(), 0));
        lastLine = line;
        lastColumn = column;
      }
    }
    return new SemanticTokens(data);
  }

  /** Few clients take a token that spans lines, as a string may. */
  private static List<Span> byLine(Source source, Span span) {
    List<Span> pieces = new ArrayList<>();
    for (int number = source.lineOf(span.start()); number <= source.lineOf(span.end()); number++) {
      Span line = source.line(number);
      pieces.add(new Span(Math.max(line.start(), span.start()), Math.min(line.end(), span.end())));
    }
    pieces.removeIf(piece -> piece.length() <= 0);
    return pieces;
  }

  private static String typeOf(Token.Style style) {
    return switch (style) {
      case COMMENT -> SemanticTokenTypes.Comment;
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case FUNCTION -> SemanticTokenTypes.Function;
      case STRING -> SemanticTokenTypes.String;
      case NUMBER -> SemanticTokenTypes.Number;
      case PATH -> SemanticTokenTypes.Variable;
      case MOUNT_POINT -> SemanticTokenTypes.Namespace;
      case FLAG -> SemanticTokenTypes.Property;
    };
  }
}
