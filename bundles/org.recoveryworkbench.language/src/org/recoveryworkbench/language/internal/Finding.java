package org.recoveryworkbench.language.internal;

import java.util.List;

/**
 * A mistake in a text.
 *
 * @param code stable, in lower case with hyphens; users switch a check off by it
 * @param line of the span's start, counted from 1, as {@code column} is
 * @param message says what a phone would do, and how to mend it
 */
public record Finding(
    String code,
    Severity severity,
    Span span,
    int line,
    int column,
    String message,
    List<Fix> fixes) {

  /** The code of text that a phone cannot parse, in every language. */
  public static final String SYNTAX = "syntax";

  public static Finding in(
      Source source, String code, Severity severity, Span span, String message, List<Fix> fixes) {
    int start = span.start();
    return new Finding(
        code, severity, span, source.lineOf(start), source.columnOf(start), message, fixes);
  }
}
