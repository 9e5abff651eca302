package org.recoveryworkbench.edify.internal.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.TokenKind;
import org.recoveryworkbench.edify.internal.syntax.Tokens;

/**
 * Lays a script out: a statement a line, branches indented, single spaces. It changes only the
 * white space between tokens, and keeps the author's line breaks within a statement.
 */
final class Formatter {
  private static final int BRANCH_INDENT = 2;
  private static final int CONTINUATION_INDENT = 4;

  /** What the tokens inside a '(' or an 'if' are laid out as. */
  private enum Layout {
    /** The script, or a branch of an 'if' that is a statement: one statement a line. */
    STATEMENTS,
    /** The condition of such an 'if'. */
    CONDITION,
    /** Anything inside an expression. */
    INLINE
  }

  /** An open '(' or 'if', with the indent of the line that it stands on. */
  private record Open(Layout layout, int indent) {}

  private final Tokens tokens;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Open> open =
      new ArrayDeque<>(List.of(new Open(Layout.STATEMENTS, -BRANCH_INDENT)));
  private int lineIndent;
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
    int breaks = lineBreaks(token);
    if (breaks > 0) {
      lineIndent = indent(kind);
      out.append(out.isEmpty() ? "" : "\n".repeat(breaks)).append(" ".repeat(lineIndent));
    } else {
      out.append(space(kind));
    }
    if (kind == TokenKind.COMMENT) {
      out.append(tokens.text(token).stripTrailing());
    } else {
      out.append(tokens.text(token));
      advance(kind);
    }
  }

  /** Returns 0 to go on in the line, 1 for a new line, and 2 for an empty line between. */
  private int lineBreaks(int token) {
    TokenKind kind = tokens.kind(token);
    Layout layout = open.getFirst().layout();
    int written = Math.min(2, writtenBreaks(token));
    if (token == 0 || (layout == Layout.STATEMENTS && endsBranch(kind))) {
      return 1;
    } else if (kind == TokenKind.COMMENT) {
      return written;
    } else if (statementStarts && kind != TokenKind.SEMICOLON) {
      return Math.max(1, written);
    }
    boolean clings =
        kind == TokenKind.SEMICOLON
            || kind == TokenKind.COMMA
            || (kind == TokenKind.THEN && layout == Layout.CONDITION);
    return clings && tokens.kind(token - 1) != TokenKind.COMMENT ? 0 : Math.min(1, written);
  }

  private int indent(TokenKind kind) {
    Open inside = open.getFirst();
    if (kind == TokenKind.CLOSE || kind == TokenKind.THEN || endsBranch(kind)) {
      return inside.indent();
    } else if (inside.layout() == Layout.STATEMENTS) {
      return inside.indent() + BRANCH_INDENT + (statementStarts ? 0 : CONTINUATION_INDENT);
    }
    return inside.indent() + CONTINUATION_INDENT;
  }

  private String space(TokenKind kind) {
    boolean tight =
        previous == TokenKind.OPEN
            || previous == TokenKind.NOT
            || kind == TokenKind.CLOSE
            || kind == TokenKind.COMMA
            || kind == TokenKind.SEMICOLON
            || (kind == TokenKind.OPEN && previous.isLiteral());
    return kind == TokenKind.COMMENT ? "  " : tight ? "" : " ";
  }

  private void advance(TokenKind kind) {
    if (kind == TokenKind.OPEN || kind == TokenKind.IF) {
      open.push(
          new Open(
              kind == TokenKind.IF && statementStarts ? Layout.CONDITION : Layout.INLINE,
              lineIndent));
    } else if (kind == TokenKind.CLOSE || kind == TokenKind.ENDIF) {
      open.pop();
    } else if (kind == TokenKind.THEN && open.getFirst().layout() == Layout.CONDITION) {
      open.push(new Open(Layout.STATEMENTS, open.pop().indent()));
    }
    statementStarts =
        open.getFirst().layout() == Layout.STATEMENTS
            && (kind == TokenKind.SEMICOLON || kind == TokenKind.THEN || kind == TokenKind.ELSE);
    previous = kind;
  }

  private int writtenBreaks(int token) {
    int breaks = 0;
    // A comment's own line feed counts.
    int from = token == 0 ? 0 : tokens.end(token - 1) - 1;
    for (int at = from; at < tokens.start(token); at++) {
      breaks += tokens.source().charAt(at) == '\n' ? 1 : 0;
    }
    return breaks;
  }

  private static boolean endsBranch(TokenKind kind) {
    return kind == TokenKind.ELSE || kind == TokenKind.ENDIF;
  }
}
