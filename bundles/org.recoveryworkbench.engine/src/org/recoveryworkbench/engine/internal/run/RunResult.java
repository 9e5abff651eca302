package org.recoveryworkbench.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.engine.internal.event.RunEvent;

/**
 * How a run ended, and what it showed on the way.
 *
 * @param printed the lines of recovery's screen
 * @param boots what the bootloader started, in order
 * @param writes how many write boundaries the run reached
 * @param missedWrite the last of them, if the power was cut there and so it did not happen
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
    Optional<RunEvent.WriteBoundary> missedWrite) {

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

  public List<String> warningLines() {
    return warnings.stream().map(warning -> withLine(warning.text(), warning.line())).toList();
  }

  public List<String> assumptionLines() {
    return assumptions.stream().map(assumed -> withLine(assumed.text(), assumed.line())).toList();
  }

  /** Says how the run ended, for the close of a console. */
  public String verdict() {
    String where = boots.isEmpty() ? "" : " Boots: " + String.join(", ", boots) + ".";
    return switch (outcome) {
      case SUCCESS -> "Success" + remarks() + "." + where;
      case ERROR ->
          "Failed: "
              + failure.map(cause -> withLine(cause.message(), cause.line().orElse(0))).orElse("");
      case CANCELLED -> "Cancelled. The device is as a power cut would leave it.";
      case POWER_CUT ->
          "Power cut"
              + missedWrite.map(RunResult::describe).orElse(" after " + Plural.of(writes, "write"))
              + ".";
    };
  }

  private String remarks() {
    List<String> counts = new ArrayList<>();
    if (!warnings.isEmpty()) {
      counts.add(Plural.of(warnings.size(), "warning"));
    }
    if (!assumptions.isEmpty()) {
      counts.add(Plural.of(assumptions.size(), "assumption"));
    }
    return counts.isEmpty() ? "" : ", with " + String.join(" and ", counts);
  }

  private static String describe(RunEvent.WriteBoundary boundary) {
    return " at write boundary %d (%s)"
        .formatted(boundary.number(), withLine(boundary.action(), boundary.line()));
  }

  /** Puts a script line, if there is one, before a warning or an assumption. */
  public static String withLine(String text, int line) {
    return line > 0 ? "updater-script:" + line + ": " + text : text;
  }
}
