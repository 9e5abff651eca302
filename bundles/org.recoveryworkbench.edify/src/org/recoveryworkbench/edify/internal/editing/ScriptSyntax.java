package org.recoveryworkbench.edify.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.ScriptLimitException;
import org.recoveryworkbench.edify.internal.syntax.TokenKind;
import org.recoveryworkbench.edify.internal.syntax.TokenScanner;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Symbol;
import org.recoveryworkbench.language.internal.Syntax;
import org.recoveryworkbench.language.internal.Token;
import org.recoveryworkbench.language.internal.Token.Style;

/** What the text of a script alone tells an editor. */
public final class ScriptSyntax implements Syntax {
  private static final Pattern NUMBER =
      Pattern.compile("0[xX]\\p{XDigit}++|\\d++\\.?+\\d*+|\\.\\d++");

  /** Parses a text for an editor, which offers nothing for one past the limits. */
  static Optional<Script> parse(Source source) {
    try {
      return Optional.of(Script.parse(source.text()));
    } catch (ScriptLimitException reportedByValidation) {
      return Optional.empty();
    }
  }

  @Override
  public List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    TokenScanner scanner = new TokenScanner(text);
    TokenKind kind = scanner.next();
    while (kind != TokenKind.END) {
      Span span = new Span(scanner.start(), scanner.end());
      TokenKind next = scanner.next();
      if (kind == TokenKind.COMMENT) {
        tokens.add(new Token(new Span(span.start(), span.end() - 1), Style.COMMENT));
      } else {
        style(kind, next, text, span).ifPresent(style -> tokens.add(new Token(span, style)));
      }
      kind = next;
    }
    return tokens;
  }

  @Override
  public List<Symbol> outline(Source source) {
    return parse(source).map(Outline::of).orElse(List.of());
  }

  @Override
  public List<Span> folds(Source source) {
    return parse(source).map(Folds::of).orElse(List.of());
  }

  @Override
  public String format(Source source) {
    return parse(source).map(Formatter::format).orElse(source.text());
  }

  private static Optional<Style> style(TokenKind kind, TokenKind next, String text, Span span) {
    char first = text.charAt(span.start());
    if (kind.isKeyword()) {
      return Optional.of(Style.KEYWORD);
    } else if (kind == TokenKind.STRING || kind == TokenKind.UNCLOSED_STRING) {
      return Optional.of(Style.STRING);
    } else if (kind != TokenKind.WORD) {
      return first == '#' ? Optional.of(Style.COMMENT) : Optional.empty();
    } else if (next == TokenKind.OPEN) {
      return Optional.of(Style.FUNCTION);
    } else if (first == '/') {
      return Optional.of(Style.PATH);
    }
    return NUMBER.matcher(text).region(span.start(), span.end()).matches()
        ? Optional.of(Style.NUMBER)
        : Optional.empty();
  }
}
