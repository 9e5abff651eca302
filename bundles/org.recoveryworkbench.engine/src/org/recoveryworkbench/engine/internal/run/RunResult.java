package org.recoveryworkbench.engine.internal.run;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.event.RunEvent;

/**
 * How a run ended, and what it showed on the way.
 *
 * @param printed the lines of recovery's screen
 * @param boots what the bootloader started, in order
 * @param writes how many write boundaries the run reached
 * @param lastWrite the last of them, which for a power cut is the one that did not happen
 */
public record RunResult(
    Outcome outcome,
    Optional<Failure> failure,
    List<String> printed,
    List<RunEvent.Warned> warnings,
    List<RunEvent.Assumed> assumptions,
    List<String> notes,
    List<String> boots,
    long writes,
    Optional<RunEvent.WriteBoundary> lastWrite) {

  /** The ways for a run to end. */
  public enum Outcome {
    SUCCESS,
    ERROR,
    POWER_CUT,
    CANCELLED
  }

  public boolean succeeded() {
    return outcome == Outcome.SUCCESS;
  }

  /** Puts a script line, if there is one, before a warning or an assumption. */
  public static String withLine(String text, int line) {
    return line > 0 ? "updater-script:" + line + ": " + text : text;
  }
}
