package org.recoveryworkbench.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.event.RunListener;

/** Builds the result of a run from its events. */
final class ResultCollector implements RunListener {
  private final List<String> printed = new ArrayList<>();
  private final List<RunEvent.Warned> warnings = new ArrayList<>();
  private final List<RunEvent.Assumed> assumptions = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> boots = new ArrayList<>();
  private Optional<RunEvent.WriteBoundary> lastWrite = Optional.empty();

  @Override
  public void on(RunEvent event) {
    if (event instanceof RunEvent.WriteBoundary boundary) {
      lastWrite = Optional.of(boundary);
    } else if (event instanceof RunEvent.Printed line) {
      printed.add(line.text());
    } else if (event instanceof RunEvent.Warned warning) {
      warnings.add(warning);
    } else if (event instanceof RunEvent.Assumed assumption) {
      assumptions.add(assumption);
    } else if (event instanceof RunEvent.Noted note) {
      notes.add(note.text());
    } else if (event instanceof RunEvent.Booted boot) {
      boots.add(boot.mode());
    }
  }

  RunResult result(RunResult.Outcome outcome, Optional<Failure> failure) {
    return result(outcome, failure, Optional.empty());
  }

  RunResult powerCut(boolean atBoundary) {
    return result(
        RunResult.Outcome.POWER_CUT, Optional.empty(), atBoundary ? lastWrite : Optional.empty());
  }

  private RunResult result(
      RunResult.Outcome outcome,
      Optional<Failure> failure,
      Optional<RunEvent.WriteBoundary> missedWrite) {
    long writes = lastWrite.isEmpty() ? 0 : lastWrite.get().number();
    return new RunResult(
        outcome, failure, printed, warnings, assumptions, notes, boots, writes, missedWrite);
  }
}
