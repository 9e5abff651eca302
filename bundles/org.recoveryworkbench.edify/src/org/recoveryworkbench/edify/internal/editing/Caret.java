package org.recoveryworkbench.edify.internal.editing;

import java.util.Optional;
import org.recoveryworkbench.edify.internal.syntax.Expectation;
import org.recoveryworkbench.edify.internal.syntax.Expectation.Construct;
import org.recoveryworkbench.edify.internal.syntax.Expectation.Open;
import org.recoveryworkbench.edify.internal.syntax.TokenKind;
import org.recoveryworkbench.edify.internal.syntax.TokenScanner;
import org.recoveryworkbench.language.internal.Span;

/**
 * Where the user is typing, told from the text before the caret alone.
 *
 * @param typed the word, or the part of a string, that a proposal replaces
 * @param expectation what fits at the start of that word or string
 * @param function the call whose argument is being typed, or ""
 */
record Caret(Span typed, boolean inString, Expectation expectation, String function, int argument) {
  /** Returns nothing in a comment, in a later line of a string, and right behind a ';'. */
  static Optional<Caret> at(String text, int offset) {
    TokenScanner scanner = new TokenScanner(text.substring(0, offset));
    Expectation expectation = new Expectation();
    // Tokens go by their offsets here.
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      int start = scanner.start();
      if (kind == TokenKind.UNCLOSED_STRING) {
        boolean oneLine = text.lastIndexOf('\n', offset - 1) < start;
        return oneLine
            ? Optional.of(of(text, new Span(start + 1, offset), true, expectation))
            : Optional.empty();
      } else if (kind == TokenKind.BAD && text.charAt(start) == '#') {
        return Optional.empty();
      } else if (scanner.end() == offset && (kind == TokenKind.WORD || kind.isKeyword())) {
        return Optional.of(of(text, new Span(start, offset), false, expectation));
      }
      follow(expectation, kind, start);
    }
    // A list that opened late must not take the Enter that ends a statement's line.
    return text.startsWith(";", offset - 1)
        ? Optional.empty()
        : Optional.of(of(text, Span.at(offset), false, expectation));
  }

  /** Passes over a token that does not fit, except that a value starts a new statement. */
  private static void follow(Expectation expectation, TokenKind kind, int start) {
    if (kind.startsOperand() && !expectation.accepts(kind)) {
      expectation.advance(TokenKind.SEMICOLON, start);
    }
    if (expectation.accepts(kind)) {
      expectation.advance(kind, start);
    }
  }

  private static Caret of(String text, Span typed, boolean inString, Expectation expectation) {
    Open inside = expectation.innermost();
    String function =
        inside.construct() == Construct.CALL
            ? text.substring(inside.name(), inside.token()).strip()
            : "";
    return new Caret(typed, inString, expectation, function, inside.argument());
  }
}
