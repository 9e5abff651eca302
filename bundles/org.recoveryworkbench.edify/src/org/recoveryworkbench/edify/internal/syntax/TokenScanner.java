package org.recoveryworkbench.edify.internal.syntax;

import java.util.Arrays;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.recoveryworkbench.edify.internal.parser.antlr.internal.InternalEdifyLexer;
import org.recoveryworkbench.edify.internal.parser.antlr.internal.InternalEdifyParser;

/**
 * Runs the generated lexer, passing over white space. Like a phone's, it stops at the first NUL.
 */
public final class TokenScanner {
  private static final TokenKind[] BY_ANTLR_TYPE = kindsByAntlrType();

  private final String text;
  private final ANTLRStringStream input;
  private final InternalEdifyLexer lexer;
  private int start;

  public TokenScanner(String text) {
    int nul = text.indexOf('\0');
    this.text = text;
    input = new ANTLRStringStream(text.toCharArray(), nul < 0 ? text.length() : nul);
    lexer = new InternalEdifyLexer(input);
  }

  /** Reads a token; after the last one, {@link TokenKind#END}. */
  public TokenKind next() {
    Token token = lexer.nextToken();
    while (token.getType() == InternalEdifyLexer.RULE_SPACE) {
      token = lexer.nextToken();
    }
    if (token.getType() == Token.EOF) {
      start = end();
      return TokenKind.END;
    }
    start = ((CommonToken) token).getStartIndex();
    TokenKind kind = BY_ANTLR_TYPE[token.getType()];
    return kind == TokenKind.BAD && text.charAt(start) == '"' ? TokenKind.UNCLOSED_STRING : kind;
  }

  public int start() {
    return start;
  }

  public int end() {
    return input.index();
  }

  /** Makes the current token end at this offset. */
  void endAt(int offset) {
    input.seek(Math.min(offset, input.size()));
  }

  private static TokenKind[] kindsByAntlrType() {
    TokenKind[] table = new TokenKind[InternalEdifyParser.tokenNames.length];
    // The lexer gives a string or a comment that the text cuts short a type with no name.
    Arrays.fill(table, TokenKind.BAD);
    for (TokenKind kind : TokenKind.values()) {
      if (kind.antlrType() >= 0) {
        table[kind.antlrType()] = kind;
      }
    }
    return table;
  }
}
