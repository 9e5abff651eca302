package org.recoveryworkbench.edify.internal.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Presents the tokens that are not hidden to the generated parser. */
@NonNullByDefault({})
final class ParserInput implements TokenStream {
  private final Tokens tokens;
  private int position;
  private int consumed = -1;
  private int lastMark;

  ParserInput(Tokens tokens) {
    this.tokens = tokens;
    position = visibleFrom(0);
  }

  int nextStart() {
    return tokens.start(position);
  }

  int consumedEnd() {
    return consumed < 0 ? 0 : tokens.end(consumed);
  }

  @Override
  public void consume() {
    consumed = position;
    position = following(position);
  }

  @Override
  public int LA(int distance) {
    return tokens.kind(ahead(distance)).antlrType();
  }

  @Override
  public Token LT(int distance) {
    return get(ahead(distance));
  }

  @Override
  public Token get(int index) {
    Token token = new CommonToken(tokens.kind(index).antlrType());
    token.setTokenIndex(index);
    return token;
  }

  @Override
  public int index() {
    return position;
  }

  @Override
  public int mark() {
    lastMark = position;
    return position;
  }

  @Override
  public void rewind(int mark) {
    seek(mark);
  }

  @Override
  public void rewind() {
    seek(lastMark);
  }

  @Override
  public void release(int mark) {
    // A mark is only an index, so it holds nothing.
  }

  @Override
  public void seek(int index) {
    position = index;
    consumed = index - 1;
    while (consumed >= 0 && tokens.kind(consumed).isHidden()) {
      consumed--;
    }
  }

  @Override
  public int size() {
    return tokens.size();
  }

  @Override
  public String getSourceName() {
    return "updater-script";
  }

  @Override
  public TokenSource getTokenSource() {
    throw new UnsupportedOperationException("The lexer has already finished.");
  }

  @Override
  public String toString(int first, int last) {
    return tokens.source().substring(tokens.start(first), tokens.end(last));
  }

  @Override
  public String toString(Token first, Token last) {
    return toString(first.getTokenIndex(), last.getTokenIndex());
  }

  private int ahead(int distance) {
    int index = position;
    for (int i = 1; i < distance; i++) {
      index = following(index);
    }
    return index;
  }

  private int following(int index) {
    return tokens.kind(index) == TokenKind.END ? index : visibleFrom(index + 1);
  }

  private int visibleFrom(int first) {
    int index = first;
    while (tokens.kind(index).isHidden()) {
      index++;
    }
    return index;
  }
}
