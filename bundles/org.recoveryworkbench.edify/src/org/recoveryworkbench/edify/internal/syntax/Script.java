package org.recoveryworkbench.edify.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.edify.internal.tree.Expression;

/**
 * A parsed script: the grammar's tree, and the text and tokens that it came from. Never change the
 * tree.
 */
public final class Script {
  /** The most bytes that a script may have. */
  public static final int SIZE_LIMIT = 16 << 20;

  /** How deep calls, brackets, conditionals and '!' may nest. */
  public static final int NESTING_LIMIT = 256;

  private final Tokens tokens;
  private final Lines lines;
  private final Expression root;
  private final List<SyntaxMistake> mistakes;

  private Script(Tokens tokens, Lines lines, Expression root, List<SyntaxMistake> mistakes) {
    this.tokens = tokens;
    this.lines = lines;
    this.root = root;
    this.mistakes = mistakes;
  }

  /** Refuses a script of this many bytes if it is past the limit, so that nobody need read it. */
  public static void requireSize(long bytes) throws ScriptLimitException {
    if (bytes > SIZE_LIMIT) {
      throw ScriptLimitException.tooLong();
    }
  }

  /** Parses bytes as a phone reads them. Any thread may call this. */
  public static Script parse(byte[] bytes) throws ScriptLimitException {
    requireSize(bytes.length);
    return parse(ByteText.decode(bytes));
  }

  /**
   * Parses a text. A syntax error is no exception: see {@link #mistakes} and {@link #parseErrors}.
   */
  public static Script parse(String text) throws ScriptLimitException {
    requireSize(text.length());
    Tokens tokens = Tokens.of(text);
    Lines lines = new Lines(text);
    Optional<Expression> tree = TreeBuilder.parse(tokens);
    if (tree.isPresent()) {
      return new Script(tokens, lines, tree.get(), List.of());
    }
    Mistakes mistakes = new Mistakes(lines);
    Tokens mended = StructureMender.mend(CharacterMender.mend(text, mistakes), mistakes);
    return new Script(tokens, lines, TreeBuilder.parse(mended).orElseThrow(), mistakes.inOrder());
  }

  /**
   * Returns the tree. With syntax errors it is that of the nearest correct script: edit with it,
   * but never run it.
   */
  public Expression root() {
    return root;
  }

  /** Returns the syntax errors in plain words; none if the grammar accepts the script. */
  public List<SyntaxMistake> mistakes() {
    return mistakes;
  }

  /**
   * Returns what an updater with these functions logs before it refuses the script; nothing if it
   * would run it.
   */
  public List<ParseError> parseErrors(Predicate<String> isFunction) {
    return PhoneErrors.of(tokens, lines, isFunction);
  }

  public String text() {
    return tokens.source();
  }

  public Tokens tokens() {
    return tokens;
  }

  /** Returns a node's exact text. */
  public String source(Expression node) {
    return text().substring(node.getStart(), node.getEnd());
  }

  /** Returns the line, from 1, on which a node starts. */
  public int line(Expression node) {
    return line(node.getStart());
  }

  public int line(int offset) {
    return lines.line(offset);
  }
}
