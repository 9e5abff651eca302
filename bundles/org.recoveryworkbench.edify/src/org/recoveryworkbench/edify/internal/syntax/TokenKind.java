package org.recoveryworkbench.edify.internal.syntax;

import java.util.List;
import org.recoveryworkbench.edify.internal.parser.antlr.internal.InternalEdifyParser;

/** The tokens of the grammar, under names that code can use. */
public enum TokenKind {
  WORD("RULE_WORD", "STRING"),
  STRING("RULE_STRING", "STRING"),
  IF("'if'", "IF"),
  THEN("'then'", "THEN"),
  ELSE("'else'", "ELSE"),
  ENDIF("'endif'", "ENDIF"),
  OR("'||'", "OR"),
  AND("'&&'", "AND"),
  EQUAL("'=='", "EQ"),
  NOT_EQUAL("'!='", "NE"),
  PLUS("'+'", "'+'"),
  NOT("'!'", "'!'"),
  SEMICOLON("';'", "';'"),
  COMMA("','", "','"),
  OPEN("'('", "'('"),
  CLOSE("')'", "')'"),
  COMMENT("RULE_COMMENT", "comment"),
  /** A string with no closing quote. It swallows the rest of the script, and a phone ignores it. */
  UNCLOSED_STRING("", "string"),
  BAD("RULE_BAD", "BAD"),
  END("", "end of file");

  private final int antlrType;
  private final String phoneName;

  TokenKind(String antlrName, String phoneName) {
    this.antlrType = List.of(InternalEdifyParser.tokenNames).indexOf(antlrName);
    this.phoneName = phoneName;
  }

  /** Returns the generated parser's number for this kind; that of {@link #END} is -1. */
  int antlrType() {
    return antlrType;
  }

  /** Returns the name that a phone's log uses. */
  String phoneName() {
    return phoneName;
  }

  /** Tells whether the parser passes over tokens of this kind. */
  public boolean isHidden() {
    return this == COMMENT || this == UNCLOSED_STRING;
  }

  public boolean isLiteral() {
    return this == WORD || this == STRING;
  }

  public boolean isKeyword() {
    return this == IF || this == THEN || this == ELSE || this == ENDIF;
  }

  public boolean isBinaryOperator() {
    return this == OR || this == AND || this == EQUAL || this == NOT_EQUAL || this == PLUS;
  }

  public boolean startsOperand() {
    return isLiteral() || this == IF || this == NOT || this == OPEN;
  }
}
