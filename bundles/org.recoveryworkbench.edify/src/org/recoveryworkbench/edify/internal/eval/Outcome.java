package org.recoveryworkbench.edify.internal.eval;

import java.util.List;
import java.util.OptionalInt;
import org.recoveryworkbench.edify.internal.syntax.ParseError;

/** How a script ended. */
public sealed interface Outcome {
  /** The script ran to its end. */
  record Finished(String value) implements Outcome {}

  /**
   * The script aborted.
   *
   * @param message exactly the phone's, which may be empty or have several lines
   * @param cause the updater's cause code, from 100
   * @param line where the abort began
   * @param comparisons the last few of that statement and of the conditions around it, oldest first
   */
  record Aborted(String message, OptionalInt cause, int line, List<Comparison> comparisons)
      implements Outcome {}

  /** Nothing ran: the script has a syntax error, or calls a function that is not in the table. */
  record Refused(List<ParseError> errors) implements Outcome {}
}
