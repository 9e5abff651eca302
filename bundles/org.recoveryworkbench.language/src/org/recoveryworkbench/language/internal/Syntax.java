package org.recoveryworkbench.language.internal;

import java.util.List;

/**
 * What a language can tell from a text alone. No method reads a file or fails on broken text, and
 * any thread may call them.
 */
public interface Syntax {
  /**
   * Returns the coloured runs in order. Editors call this on the UI thread after each keystroke, so
   * it must be about as quick as a lexer.
   */
  List<Token> tokens(String text);

  List<Symbol> outline(Source source);

  /** Returns the spans that can be folded; editors round them to whole lines. */
  List<Span> folds(Source source);

  /** Returns the text laid out, with its comments and meaning; unchanged where it cannot tell. */
  String format(Source source);
}
