package org.recoveryworkbench.edify.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * What may come next at a point in a script. The generated parser only says that it refuses a
 * script; following the tokens with this tells where, inside what, and what would have fitted.
 */
public final class Expectation {
  /** The kinds of construct that a later token has to close. */
  public enum Construct {
    SCRIPT,
    GROUP,
    CALL,
    CONDITION,
    THEN_BRANCH,
    ELSE_BRANCH
  }

  /**
   * A construct that is still open.
   *
   * @param token its '(' or 'if'
   * @param name the token before that, which for a call is the function's name
   * @param argument how many commas a call has had
   */
  public record Open(Construct construct, int token, int name, int argument) {}

  /** What the last token was. */
  enum After {
    OPERATOR,
    CALL_START,
    SEMICOLON,
    LITERAL,
    CLOSER
  }

  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open(Construct.SCRIPT, 0, 0, 0)));
  private After after = After.OPERATOR;
  private int previous = -1;

  public Open innermost() {
    return open.getFirst();
  }

  public boolean accepts(TokenKind kind) {
    Construct inside = innermost().construct();
    boolean complete = after != After.OPERATOR && after != After.CALL_START;
    boolean argumentEnds = inside == Construct.CALL && after != After.OPERATOR;
    return switch (kind) {
      case WORD, STRING, IF, NOT -> after != After.LITERAL && after != After.CLOSER;
      case OPEN -> after != After.CLOSER;
      case OR, AND, EQUAL, NOT_EQUAL, PLUS, SEMICOLON -> complete;
      case COMMA -> argumentEnds;
      case CLOSE -> argumentEnds || (complete && closes(kind, inside));
      case THEN, ELSE, ENDIF, END -> complete && closes(kind, inside);
      case BAD, COMMENT, UNCLOSED_STRING -> false;
    };
  }

  /** Moves past a token that {@link #accepts} allows. */
  public void advance(TokenKind kind, int token) {
    After next = After.OPERATOR;
    switch (kind) {
      case WORD, STRING -> next = After.LITERAL;
      case SEMICOLON -> next = After.SEMICOLON;
      case IF -> open.push(new Open(Construct.CONDITION, token, previous, 0));
      case THEN -> replaceInnermost(Construct.THEN_BRANCH, 0);
      case ELSE -> replaceInnermost(Construct.ELSE_BRANCH, 0);
      case COMMA -> replaceInnermost(Construct.CALL, innermost().argument() + 1);
      case OPEN -> {
        boolean call = after == After.LITERAL;
        open.push(new Open(call ? Construct.CALL : Construct.GROUP, token, previous, 0));
        next = call ? After.CALL_START : After.OPERATOR;
      }
      case CLOSE, ENDIF -> {
        open.pop();
        next = After.CLOSER;
      }
      default -> next = After.OPERATOR;
    }
    after = next;
    previous = token;
  }

  After after() {
    return after;
  }

  int depth() {
    return open.size() - 1;
  }

  /** Tells whether this token would close any open construct, were the inner ones closed. */
  boolean awaits(TokenKind kind) {
    return open.stream().anyMatch(outer -> closes(kind, outer.construct()));
  }

  /** Starts a new statement in the innermost construct, as a phone does after an error. */
  void restart() {
    after = After.OPERATOR;
  }

  static boolean closes(TokenKind kind, Construct construct) {
    return switch (construct) {
      case SCRIPT -> kind == TokenKind.END;
      case GROUP, CALL -> kind == TokenKind.CLOSE;
      case CONDITION -> kind == TokenKind.THEN;
      case THEN_BRANCH -> kind == TokenKind.ELSE || kind == TokenKind.ENDIF;
      case ELSE_BRANCH -> kind == TokenKind.ENDIF;
    };
  }

  private void replaceInnermost(Construct construct, int argument) {
    Open old = open.pop();
    open.push(new Open(construct, old.token(), old.name(), argument));
  }
}
