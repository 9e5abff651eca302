package org.recoveryworkbench.edify.internal.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.TokenKind;
import org.recoveryworkbench.edify.internal.syntax.Tokens;

/**
 * Lays a script out: a statement a line, branches indented, single spaces. It changes only the
 * white space between tokens, and keeps the author's line breaks within a statement.
 */
final class Formatter {
  private static final String INDENT = "  ";
  private static final String CONTINUATION = "    ";

  private final Tokens tokens;
  private final StringBuilder out = new StringBuilder();

  /** For each open '(' and 'if': whether it is an 'if' that is laid out as a block of lines. */
  private final Deque<Boolean> open = new ArrayDeque<>();

  private int blocks;
  private boolean inCondition;
  private boolean statementStarts = true;
  private TokenKind previous = TokenKind.END;

  private Formatter(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Returns the text as it is if a phone would not read all of it. */
  static String format(Script script) {
    Tokens tokens = script.tokens();
    int last = tokens.size() - 1;
    if (!script.mistakes().isEmpty()
        || tokens.start(last) < script.text().length()
        || tokens.kind(last - 1) == TokenKind.UNCLOSED_STRING) {
      return script.text();
    }
    Formatter formatter = new Formatter(tokens);
    for (int i = 0; i < last; i++) {
      formatter.write(i);
    }
    return formatter.out.append('\n').toString();
  }

  private void write(int token) {
    TokenKind kind = tokens.kind(token);
    int breaks = lineBreaksBefore(token);
    if (kind == TokenKind.COMMENT) {
      startAt(breaks, statementStarts, "  ");
      out.append(tokens.text(token).replaceFirst("(?<![ \t])[ \t]*+\n\\z", ""));
      return;
    }
    boolean afterComment = token > 0 && tokens.kind(token - 1) == TokenKind.COMMENT;
    boolean amongStatements = open.size() == blocks && !inCondition;
    boolean endsBranch = amongStatements && (kind == TokenKind.ELSE || kind == TokenKind.ENDIF);
    boolean endsCondition = kind == TokenKind.THEN && open.size() == blocks;
    boolean startsLine = endsBranch || (statementStarts && kind != TokenKind.SEMICOLON);
    if (kind == TokenKind.CLOSE || kind == TokenKind.ENDIF) {
      blocks -= open.pop() ? 1 : 0;
    }
    if (startsLine || (endsCondition && afterComment)) {
      newLine(
          endsBranch ? 1 : Math.max(1, breaks),
          INDENT.repeat(blocks - (kind == TokenKind.ELSE || endsCondition ? 1 : 0)));
    } else {
      boolean clings = kind == TokenKind.SEMICOLON || kind == TokenKind.COMMA || endsCondition;
      startAt(
          clings && !afterComment ? 0 : Math.min(breaks, 1),
          kind == TokenKind.CLOSE && open.size() == blocks,
          spaceBefore(kind));
    }
    out.append(tokens.text(token));
    advance(kind, amongStatements, endsCondition);
  }

  private void advance(TokenKind kind, boolean amongStatements, boolean endsCondition) {
    if (kind == TokenKind.OPEN || kind == TokenKind.IF) {
      boolean block = kind == TokenKind.IF && statementStarts;
      open.push(block);
      blocks += block ? 1 : 0;
      inCondition |= block;
    }
    inCondition &= !endsCondition;
    statementStarts =
        endsCondition
            || (amongStatements && (kind == TokenKind.SEMICOLON || kind == TokenKind.ELSE));
    previous = kind;
  }

  /** Goes on in the same line after {@code space}, or in a new one. */
  private void startAt(int breaks, boolean levelWithStatement, String space) {
    if (breaks == 0 && !out.isEmpty()) {
      out.append(space);
    } else {
      String hanging =
          levelWithStatement ? "" : CONTINUATION.repeat(Math.max(1, open.size() - blocks));
      newLine(breaks, INDENT.repeat(inCondition ? blocks - 1 : blocks) + hanging);
    }
  }

  private void newLine(int breaks, String indent) {
    if (!out.isEmpty()) {
      out.append(breaks > 1 ? "\n\n" : "\n");
    }
    out.append(indent);
  }

  private String spaceBefore(TokenKind kind) {
    boolean tight =
        previous == TokenKind.OPEN
            || previous == TokenKind.NOT
            || kind == TokenKind.CLOSE
            || kind == TokenKind.COMMA
            || kind == TokenKind.SEMICOLON
            || (kind == TokenKind.OPEN && previous.isLiteral());
    return tight ? "" : " ";
  }

  private int lineBreaksBefore(int token) {
    if (token == 0) {
      return 0;
    }
    int breaks = tokens.kind(token - 1) == TokenKind.COMMENT ? 1 : 0;
    for (int at = tokens.end(token - 1); at < tokens.start(token); at++) {
      breaks += tokens.source().charAt(at) == '\n' ? 1 : 0;
    }
    return breaks;
  }
}
