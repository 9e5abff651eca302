package org.recoveryworkbench.edify.internal.syntax;

import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;

/** A script that is too long or too deeply nested to be read. */
public final class ScriptLimitException extends InputException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  private ScriptLimitException(String message, int offset) {
    super(message);
    this.offset = offset;
  }

  static ScriptLimitException tooLong() {
    return new ScriptLimitException(
        "The script is larger than the limit of " + Sizes.describe(Script.SIZE_LIMIT) + ".", 0);
  }

  static ScriptLimitException tooManyTokens(int offset) {
    return new ScriptLimitException(
        "The script has more than the limit of " + Tokens.LIMIT + " words and signs.", offset);
  }

  static ScriptLimitException tooDeep(int offset, int line) {
    return new ScriptLimitException(
        "The script nests calls, brackets, 'if' and '!' deeper than the limit of %d at line %d."
            .formatted(Script.NESTING_LIMIT, line),
        offset);
  }

  /** Returns the character at which the limit was passed. */
  public int offset() {
    return offset;
  }
}
