package org.recoveryworkbench.edify.internal.syntax;

import java.util.List;
import java.util.Locale;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/** Explains the characters that the lexer refuses, and gives the tokens that the author meant. */
final class CharacterMender {
  private static final String FALSE_QUOTES = "“”„‟«»‘’‚'`";
  private static final String WORD_ENDS = " \t\r\n\0,;()\"+#=!&|" + FALSE_QUOTES;
  private static final int LONGEST_GUESS = 4096;
  private static final List<TokenKind> KEYWORDS =
      List.of(TokenKind.IF, TokenKind.THEN, TokenKind.ELSE, TokenKind.ENDIF);

  /** The lexer reads to the end of the text for each, so the last one takes all the rest. */
  private static final int MOST_UNCLOSED_STRINGS = 20;

  private final String text;
  private final TokenScanner scanner;
  private final Tokens mended;
  private final Mistakes mistakes;
  private boolean sawCarriageReturn;
  private int unclosedStrings;

  private CharacterMender(String text, Mistakes mistakes) {
    this.text = text;
    this.mistakes = mistakes;
    mended = new Tokens(text);
    // With CR for its line ends, the first comment would take the rest of the file.
    boolean onlyCarriageReturns = text.contains("\r") && !text.contains("\n");
    scanner = new TokenScanner(onlyCarriageReturns ? text.replace('\r', '\n') : text);
    if (onlyCarriageReturns) {
      carriageReturn(Span.of(text.indexOf('\r'), 1));
    }
  }

  /** Returns tokens that are neither bad nor hidden. */
  static Tokens mend(String text, Mistakes mistakes) throws ScriptLimitException {
    CharacterMender mender = new CharacterMender(text, mistakes);
    TokenKind kind;
    do {
      kind = mender.scanner.next();
      mender.read(kind);
    } while (kind != TokenKind.END);
    return mender.mended;
  }

  private void read(TokenKind kind) throws ScriptLimitException {
    if (kind == TokenKind.BAD) {
      readBad(scanner.start());
    } else if (kind == TokenKind.UNCLOSED_STRING && ++unclosedStrings > MOST_UNCLOSED_STRINGS) {
      keep(TokenKind.WORD, scanner.start());
    } else if (kind == TokenKind.UNCLOSED_STRING || (kind == TokenKind.STRING && ranOn())) {
      closeString(scanner.start());
    } else if (kind == TokenKind.IF && followsWord("end")) {
      int start = mended.start(mended.size() - 1);
      mended.removeLast();
      misspeltKeyword(TokenKind.ENDIF, start, "Edify has no 'end if'");
    } else if (kind == TokenKind.WORD) {
      readWord(scanner.start());
    } else if (kind != TokenKind.COMMENT) {
      keep(kind, scanner.start());
    }
  }

  private void readWord(int at) throws ScriptLimitException {
    TokenKind before = mended.size() == 0 ? TokenKind.END : mended.kind(mended.size() - 1);
    boolean isValue =
        before == TokenKind.OPEN || before == TokenKind.COMMA || before.isBinaryOperator();
    for (TokenKind keyword : KEYWORDS) {
      if (!isValue && keyword.name().equalsIgnoreCase(text.substring(at, scanner.end()))) {
        misspeltKeyword(keyword, at, "Keywords are in lower case");
        return;
      }
    }
    keep(TokenKind.WORD, at);
  }

  private boolean followsWord(String word) {
    int last = mended.size() - 1;
    return last >= 0
        && mended.text(last).equals(word)
        && mistakes.line(mended.end(last)) == mistakes.line(scanner.start());
  }

  private void misspeltKeyword(TokenKind keyword, int start, String rule)
      throws ScriptLimitException {
    String meant = keyword.name().toLowerCase(Locale.ROOT);
    Span span = new Span(start, scanner.end());
    mistakes.add(
        span,
        "%s, so recovery rejects the script. Write '%s'.".formatted(rule, meant),
        Fix.changeTo(span, meant));
    keep(keyword, start);
  }

  private void readBad(int at) throws ScriptLimitException {
    char bad = text.charAt(at);
    Span span = Span.of(at, 1);
    if (bad == '\r') {
      carriageReturn(span);
    } else if (at == 0
        && (bad == '\uFEFF'
            || text.startsWith("\uDCFF\uDCFE")
            || text.startsWith("\uDCFE\uDCFF"))) {
      scanner.endAt(bad == '\uFEFF' ? 1 : 2);
      mistakes.addOfFile(
          span,
          "The script starts with an invisible byte order mark, which recovery rejects. Remove it, and save the file as UTF-8.",
          Fix.replace("Remove the byte order mark", new Span(0, scanner.end()), ""));
    } else if (bad == '#') {
      mistakes.add(
          new Span(at, scanner.end()),
          "A comment must end with a newline, or recovery rejects the script. Add one after the last line.",
          Fix.insert("Add a newline", scanner.end(), "\n"));
    } else if (FALSE_QUOTES.indexOf(bad) >= 0) {
      falseQuotes(at);
    } else if (bad == '=' || bad == '&' || bad == '|') {
      halfOperator(span);
    } else if (Character.isSpaceChar(bad)
        || Character.isISOControl(bad)
        || Character.getType(bad) == Character.FORMAT) {
      mistakes.add(
          span,
          "Recovery rejects the invisible character U+%04X. Use a plain space."
              .formatted((int) bad),
          Fix.replace("Replace with a space", span, " "));
    } else {
      bareWord(at);
    }
  }

  private void carriageReturn(Span span) {
    if (!sawCarriageReturn) {
      sawCarriageReturn = true;
      String endings = text.startsWith("\n", span.end()) ? "CRLF (Windows)" : "CR";
      mistakes.addOfFile(
          span,
          "This file has " + endings + " line endings, which recovery rejects. Convert them to LF.",
          Fix.lineFeeds(Source.of(text)));
    }
  }

  private void falseQuotes(int at) throws ScriptLimitException {
    boolean single = "‘’‚'`".indexOf(text.charAt(at)) >= 0;
    String closers = single ? "‘’'`" : "“”„‟«»\"";
    int close = find(at + 1, closers + "\n\0");
    String message =
        "Use straight double quotes: recovery rejects %s around a string."
            .formatted(text.charAt(at));
    if (close == text.length() || closers.indexOf(text.charAt(close)) < 0) {
      mistakes.add(
          Span.of(at, 1), message, Fix.replace("Use a straight quote", Span.of(at, 1), "\""));
      return;
    }
    Span span = new Span(at, close + 1);
    String inner = text.substring(at + 1, close).replaceAll("(?<!\\\\)\"", "\\\\\"");
    mistakes.add(span, message, Fix.replace("Use straight quotes", span, '"' + inner + '"'));
    scanner.endAt(span.end());
    keep(TokenKind.STRING, at);
  }

  private void halfOperator(Span span) throws ScriptLimitException {
    char sign = text.charAt(span.start());
    String doubled = "" + sign + sign;
    String variables = sign == '=' ? " Edify has no variables." : "";
    mistakes.add(
        span,
        "Recovery rejects a single '%s'. Did you mean '%s'?%s".formatted(sign, doubled, variables),
        Fix.changeTo(span, doubled));
    keep(sign == '=' ? TokenKind.EQUAL : sign == '&' ? TokenKind.AND : TokenKind.OR, span.start());
  }

  private void bareWord(int at) throws ScriptLimitException {
    int last = mended.size() - 1;
    boolean inWord = last >= 0 && mended.kind(last) == TokenKind.WORD && mended.end(last) == at;
    Span span = new Span(inWord ? mended.start(last) : at, find(at + 1, WORD_ENDS));
    String word = text.substring(span.start(), span.end());
    String bad =
        ByteText.isEscapedByte(text.charAt(at))
            ? Literals.quote(text.substring(at, at + 1))
            : "'" + Character.toString(text.codePointAt(at)) + "'";
    scanner.endAt(span.end());
    if (word.startsWith("/*")) {
      mistakes.add(
          span,
          "A comment starts with '#' and runs to the end of its line; recovery rejects '/*'.");
    } else if (word.codePoints().noneMatch(Character::isLetterOrDigit)) {
      String hint =
          "<>".indexOf(text.charAt(at)) >= 0
              ? " Compare numbers with less_than_int or greater_than_int."
              : "";
      mistakes.add(
          span, bad + " means nothing in an updater script, so recovery rejects it." + hint);
    } else {
      mistakes.add(
          span,
          "Quote this value: "
              + bad
              + " is not allowed in a bare word, so recovery rejects the script.",
          Fix.replace("Put it in quotes", span, Literals.quote(word)));
      if (inWord) {
        mended.removeLast();
      }
      keep(TokenKind.WORD, span.start());
    }
  }

  /** A string may span lines, but one that swallowed the end of a statement has lost its quote. */
  private boolean ranOn() {
    int lineEnd = find(scanner.start(), "\n", scanner.end());
    if (lineEnd == scanner.end()) {
      return false;
    }
    boolean wordFollows =
        scanner.end() < text.length() && WORD_ENDS.indexOf(text.charAt(scanner.end())) < 0;
    return wordFollows || text.substring(scanner.start(), lineEnd).stripTrailing().endsWith(");");
  }

  private void closeString(int at) throws ScriptLimitException {
    int end = find(at, "\r\n", scanner.end());
    while (end > at + 1 && ");, \t".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    Fix fix =
        "”“".indexOf(text.charAt(end - 1)) >= 0
            ? Fix.replace("Use a straight quote", Span.of(end - 1, 1), "\"")
            : Fix.insert("Close the string", end, "\"");
    mistakes.add(
        new Span(at, end),
        "This string has no closing quote, so it swallows what follows. Add a straight '\"'.",
        fix);
    scanner.endAt(end);
    keep(TokenKind.WORD, at);
  }

  private void keep(TokenKind kind, int start) throws ScriptLimitException {
    mended.add(kind, start, scanner.end());
  }

  /** Returns where one of the characters next stands; a guess never looks far, to stay linear. */
  private int find(int from, String characters) {
    return find(from, characters, Math.min(text.length(), from + LONGEST_GUESS));
  }

  private int find(int from, String characters, int limit) {
    int at = from;
    while (at < limit && characters.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }
}
