package org.recoveryworkbench.edify.internal.syntax;

import java.util.Optional;

/**
 * An error as a phone's updater logs it.
 *
 * @param column counted in bytes from 1, and just past the token unless that is a bad character
 * @param unknownFunction the name, if the error is a call of a function that the updater lacks
 */
public record ParseError(int line, int column, String message, Optional<String> unknownFunction) {
  /** Returns the line of the log. */
  @Override
  public String toString() {
    return "line " + line + " col " + column + ": " + message;
  }
}
