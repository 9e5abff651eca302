package org.recoveryworkbench.edify.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.edify.internal.syntax.Expectation.Construct;
import org.recoveryworkbench.edify.internal.syntax.Expectation.Open;

/**
 * Lists the parse errors that a phone would log. It follows Bison's recovery for the rule {@code
 * error ';' expr} of edify/parser.yy: skip to a ';', and keep quiet until three tokens have fitted.
 */
final class PhoneErrors {
  private static final int QUIET_TOKENS = 3;
  private static final int MOST_ERRORS = 1000;

  private final Tokens tokens;
  private final Lines lines;
  private final Predicate<String> isFunction;
  private final Expectation expectation = new Expectation();
  private final List<ParseError> errors = new ArrayList<>();
  private boolean skipping;
  private int quiet;

  private PhoneErrors(Tokens tokens, Lines lines, Predicate<String> isFunction) {
    this.tokens = tokens;
    this.lines = lines;
    this.isFunction = isFunction;
  }

  static List<ParseError> of(Tokens tokens, Lines lines, Predicate<String> isFunction) {
    PhoneErrors parser = new PhoneErrors(tokens, lines, isFunction);
    for (int i = 0; i < tokens.size() && parser.errors.size() < MOST_ERRORS; i++) {
      if (!tokens.kind(i).isHidden()) {
        parser.read(i);
      }
    }
    return List.copyOf(parser.errors);
  }

  private void read(int token) {
    TokenKind kind = tokens.kind(token);
    if (!skipping && expectation.accepts(kind)) {
      shift(token);
      return;
    }
    if (!skipping && quiet == 0) {
      String message = "syntax error, unexpected " + kind.phoneName() + expected();
      report(
          kind == TokenKind.BAD ? tokens.start(token) : tokens.end(token),
          message,
          Optional.empty());
    }
    skipping = kind != TokenKind.SEMICOLON;
    quiet = QUIET_TOKENS - 1;
    expectation.restart();
  }

  private void shift(int token) {
    Open inside = expectation.innermost();
    expectation.advance(tokens.kind(token), token);
    quiet = Math.max(0, quiet - 1);
    if (tokens.kind(token) == TokenKind.CLOSE && inside.construct() == Construct.CALL) {
      String written = tokens.text(inside.name());
      String name =
          tokens.kind(inside.name()) == TokenKind.STRING ? Literals.unquote(written) : written;
      if (!isFunction.test(name)) {
        report(tokens.end(token), "unknown function \"" + name + "\"", Optional.of(name));
        skipping = true;
      }
    }
  }

  /** Bison names the tokens that would fit only when they are at most four. */
  private String expected() {
    return switch (expectation.after()) {
      case OPERATOR -> ", expecting IF or STRING or '!' or '('";
      case CALL_START, SEMICOLON -> "";
      case LITERAL, CLOSER ->
          switch (expectation.innermost().construct()) {
            case SCRIPT -> ", expecting end of file";
            case CALL -> ", expecting ',' or ')'";
            default -> "";
          };
    };
  }

  private void report(int offset, String message, Optional<String> unknownFunction) {
    int line = lines.line(offset);
    int column = ByteText.encode(tokens.source().substring(lines.startOf(line), offset)).length + 1;
    errors.add(new ParseError(line, column, message, unknownFunction));
  }
}
