package org.recoveryworkbench.edify.internal.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.syntax.Expectation.After;
import org.recoveryworkbench.edify.internal.syntax.Expectation.Construct;
import org.recoveryworkbench.edify.internal.syntax.Expectation.Open;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Span;

/**
 * Explains tokens that are missing or out of place, and gives a sequence that the grammar accepts.
 */
final class StructureMender {
  private static final Map<String, String> FOREIGN_WORDS =
      Map.of(
          "elif", "Write 'else if', and give that 'if' its own 'endif'.",
          "elseif", "Write 'else if', and give that 'if' its own 'endif'.",
          "fi", "Write 'endif'.",
          "and", "Write '&&'.",
          "or", "Write '||'.",
          "not", "Write '!'.");

  private static final Set<String> HOLD_STATEMENTS = Set.of("assert", "ifelse");

  /** How many tokens a guess may read. */
  private static final int LOOK_AHEAD = 50;

  private final Tokens tokens;
  private final Tokens mended;
  private final int[] spareClosers;
  private final Mistakes mistakes;
  private final Expectation expectation = new Expectation();
  private int openBrackets;

  private StructureMender(Tokens tokens, Mistakes mistakes) {
    this.tokens = tokens;
    this.mistakes = mistakes;
    mended = new Tokens(tokens.source());
    spareClosers = countSpareClosers(tokens);
  }

  static Tokens mend(Tokens tokens, Mistakes mistakes) throws ScriptLimitException {
    StructureMender mender = new StructureMender(tokens, mistakes);
    for (int token = 0; token < tokens.size(); token++) {
      mender.read(token);
    }
    return mender.mended;
  }

  private void read(int token) throws ScriptLimitException {
    TokenKind kind = tokens.kind(token);
    if (kind == TokenKind.SEMICOLON && endsUnclosedCall(token)) {
      closeBracket(")");
    } else if (kind.startsOperand()
        && !expectation.accepts(kind)
        && startsLine(token)
        && endsUnclosedCall(token)) {
      closeBracket(");");
    }
    while (!expectation.accepts(kind)) {
      if (kind.startsOperand() && lacksBrackets(token)) {
        openBracket(token);
      } else if (kind.startsOperand()) {
        separate(token);
      } else if (hasNoPlace(kind)) {
        mistakes.add(
            span(token),
            stray(kind),
            Fix.replace("Remove '" + tokens.text(token) + "'", span(token), ""));
        return;
      } else if (expectation.after() == After.OPERATOR
          || expectation.after() == After.CALL_START && kind.isBinaryOperator()) {
        supplyValue(token);
      } else {
        closeInnermost();
      }
    }
    add(kind, tokens.start(token), tokens.end(token));
  }

  /**
   * Tells whether nothing closes the call that a token is in, so that its ')' belongs before the
   * token.
   */
  private boolean endsUnclosedCall(int token) {
    Open open = expectation.innermost();
    if (open.construct() != Construct.CALL || !expectation.accepts(TokenKind.CLOSE)) {
      return false;
    }
    // If only some of the open brackets are closed, a call that never holds statements is to blame.
    return spareClosers[token] == 0
        || spareClosers[token] < openBrackets
            && !HOLD_STATEMENTS.contains(mended.text(open.token() - 1));
  }

  /** Returns, for each token, how many ')' from there on have no '(' from there on. */
  private static int[] countSpareClosers(Tokens tokens) {
    int[] spare = new int[tokens.size()];
    for (int i = tokens.size() - 2; i >= 0; i--) {
      int change =
          tokens.kind(i) == TokenKind.CLOSE ? 1 : tokens.kind(i) == TokenKind.OPEN ? -1 : 0;
      spare[i] = Math.max(0, spare[i + 1] + change);
    }
    return spare;
  }

  private boolean hasNoPlace(TokenKind kind) {
    if (kind == TokenKind.SEMICOLON) {
      return expectation.after() == After.CALL_START
          || !lastKind().isBinaryOperator() && lastKind() != TokenKind.COMMA;
    }
    if (kind == TokenKind.COMMA) {
      return expectation.innermost().construct() != Construct.CALL;
    }
    return !kind.isBinaryOperator() && !expectation.awaits(kind);
  }

  private static String stray(TokenKind kind) {
    return switch (kind) {
      case SEMICOLON -> "A ';' must follow a statement, and here there is none. Remove it.";
      case COMMA -> "A ',' belongs between the arguments of a call. Remove it, or use ';'.";
      case CLOSE -> "This ')' closes nothing. Remove it, or add the missing '('.";
      default ->
          "This '%s' belongs to no open 'if'.".formatted(kind.name().toLowerCase(Locale.ROOT));
    };
  }

  /** Tells whether a function's name starts a statement as a shell's command would. */
  private boolean lacksBrackets(int token) {
    Construct inside = expectation.innermost().construct();
    return lastKind() == TokenKind.WORD
        && inside != Construct.CALL
        && inside != Construct.CONDITION
        && !startsLine(token)
        && expectation.accepts(TokenKind.OPEN)
        && Catalogue.find(mended.text(mended.size() - 1)).isPresent();
  }

  private void openBracket(int token) throws ScriptLimitException {
    Span name = span(mended, mended.size() - 1);
    String message =
        "The arguments of a call go in brackets, with commas between them, or recovery rejects the script.";
    if (tokens.kind(token + 1) == TokenKind.SEMICOLON) {
      mistakes.add(
          name,
          message,
          Fix.replace(
              "Add brackets",
              new Span(name.end(), tokens.end(token)),
              "(" + tokens.text(token) + ")"));
    } else {
      mistakes.add(name, message);
    }
    add(TokenKind.OPEN, name.end(), name.end());
  }

  /** Two values stand side by side. */
  private void separate(int token) throws ScriptLimitException {
    int last = mended.size() - 1;
    int at = mended.end(last);
    boolean sameLine = !startsLine(token);
    Construct inside = expectation.innermost().construct();
    TokenKind missing = TokenKind.SEMICOLON;
    String sign = ";";
    if (inside == Construct.CONDITION && !followedByThen(token)) {
      missing = TokenKind.THEN;
      sign = "then";
    } else if (inside == Construct.CALL && (sameLine || !startsCall(token))) {
      missing = TokenKind.COMMA;
      sign = ",";
    }
    if (!explainForeign(mended, last) && !explainForeign(tokens, token)) {
      mistakes.add(
          span(mended, last),
          "Missing '%s' after this, so recovery rejects the script%s."
              .formatted(
                  sign,
                  sameLine ? "" : " (it blames line " + mistakes.line(tokens.start(token)) + ")"),
          Fix.insert("Insert '" + sign + "'", at, missing == TokenKind.THEN ? " then" : sign));
    }
    add(missing, at, at);
  }

  private boolean explainForeign(Tokens list, int token) {
    if (list.kind(token) != TokenKind.WORD) {
      return false;
    }
    String word = list.text(token);
    String advice = word.startsWith("//") ? "Start a comment with '#'." : FOREIGN_WORDS.get(word);
    if (advice != null) {
      mistakes.add(
          span(list, token),
          "Edify has no '%s', so recovery rejects the script. %s".formatted(word, advice));
    }
    return advice != null;
  }

  private boolean startsLine(int token) {
    return mistakes.line(mended.end(mended.size() - 1)) < mistakes.line(tokens.start(token));
  }

  private boolean startsCall(int token) {
    return tokens.kind(token) == TokenKind.IF || tokens.kind(token + 1) == TokenKind.OPEN;
  }

  private boolean followedByThen(int token) {
    for (int i = token; i < Math.min(tokens.size(), token + LOOK_AHEAD); i++) {
      if (tokens.kind(i).isKeyword() || tokens.kind(i) == TokenKind.SEMICOLON) {
        return tokens.kind(i) == TokenKind.THEN;
      }
    }
    return false;
  }

  private void supplyValue(int token) throws ScriptLimitException {
    int last = mended.size() - 1;
    TokenKind before = lastKind();
    if (last < 0 && tokens.kind(token) == TokenKind.END) {
      mistakes.add(Span.at(0), "The script has no statement, and recovery rejects an empty one.");
    } else if (last < 0) {
      mistakes.add(span(token), "'%s' needs a value before it.".formatted(tokens.text(token)));
    } else if (before == TokenKind.COMMA) {
      mistakes.add(
          span(mended, last),
          "An argument is missing after this ',', so recovery rejects the script.",
          Fix.replace("Remove ','", span(mended, last), ""));
    } else if (before == TokenKind.THEN || before == TokenKind.ELSE) {
      mistakes.add(
          span(mended, last),
          "This branch is empty, which recovery rejects. Give it a statement, even just \"\".");
    } else {
      mistakes.add(
          span(mended, last),
          "A value is missing after '%s', so recovery rejects the script."
              .formatted(mended.text(last)));
    }
    int at = last < 0 ? 0 : mended.end(last);
    add(TokenKind.WORD, at, at);
  }

  private void closeInnermost() throws ScriptLimitException {
    Open open = expectation.innermost();
    Span opener = span(mended, open.token());
    int at = mended.end(mended.size() - 1);
    switch (open.construct()) {
      case CONDITION -> {
        mistakes.add(opener, "This 'if' has no 'then', so recovery rejects the script.");
        add(TokenKind.THEN, at, at);
      }
      case THEN_BRANCH, ELSE_BRANCH -> {
        mistakes.add(
            opener,
            "This 'if' has no 'endif', so recovery rejects the script. Each 'if' needs its own, also after 'else'.",
            Fix.insert("Insert 'endif'", at, "\nendif;"));
        add(TokenKind.ENDIF, at, at);
      }
      default -> closeBracket(")");
    }
  }

  private void closeBracket(String ending) throws ScriptLimitException {
    int at = mended.end(mended.size() - 1);
    mistakes.add(
        span(mended, expectation.innermost().token()),
        "This '(' is never closed, so recovery rejects the script.",
        Fix.insert("Insert '" + ending + "'", at, ending));
    add(TokenKind.CLOSE, at, at);
    if (ending.endsWith(";")) {
      add(TokenKind.SEMICOLON, at, at);
    }
  }

  private void add(TokenKind kind, int start, int end) throws ScriptLimitException {
    expectation.advance(kind, mended.size());
    mended.add(kind, start, end);
    openBrackets += kind == TokenKind.OPEN ? 1 : kind == TokenKind.CLOSE ? -1 : 0;
    if (expectation.depth() > Script.NESTING_LIMIT) {
      throw ScriptLimitException.tooDeep(start, mistakes.line(start));
    }
  }

  private TokenKind lastKind() {
    return mended.size() == 0 ? TokenKind.END : mended.kind(mended.size() - 1);
  }

  private Span span(int token) {
    return span(tokens, token);
  }

  private static Span span(Tokens list, int token) {
    return new Span(list.start(token), list.end(token));
  }
}
