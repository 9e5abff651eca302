package org.recoveryworkbench.edify.internal.syntax;

import java.util.Arrays;

/**
 * A script's tokens, comments included and white space left out. The last is always {@link
 * TokenKind#END}. They are kept in arrays, since a long script has millions.
 */
public final class Tokens {
  /** The most tokens that a script may have. */
  public static final int LIMIT = 3_000_000;

  private static final TokenKind[] KINDS = TokenKind.values();

  private final String text;
  private byte[] kinds = new byte[64];
  private int[] starts = new int[64];
  private int[] ends = new int[64];
  private int size;

  Tokens(String text) {
    this.text = text;
  }

  /** Runs the grammar's lexer. */
  public static Tokens of(String text) throws ScriptLimitException {
    Tokens tokens = new Tokens(text);
    TokenScanner scanner = new TokenScanner(text);
    TokenKind kind;
    do {
      kind = scanner.next();
      tokens.add(kind, scanner.start(), scanner.end());
    } while (kind != TokenKind.END);
    return tokens;
  }

  void removeLast() {
    size--;
  }

  void add(TokenKind kind, int start, int end) throws ScriptLimitException {
    if (size == LIMIT) {
      throw ScriptLimitException.tooManyTokens(start);
    }
    if (size == kinds.length) {
      int capacity = size + size / 2;
      kinds = Arrays.copyOf(kinds, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
    }
    kinds[size] = (byte) kind.ordinal();
    starts[size] = start;
    ends[size++] = end;
  }

  public int size() {
    return size;
  }

  public TokenKind kind(int index) {
    return KINDS[kinds[index]];
  }

  public int start(int index) {
    return starts[index];
  }

  public int end(int index) {
    return ends[index];
  }

  public String text(int index) {
    return text.substring(starts[index], ends[index]);
  }

  /** Returns the text of the whole script. */
  public String source() {
    return text;
  }
}
