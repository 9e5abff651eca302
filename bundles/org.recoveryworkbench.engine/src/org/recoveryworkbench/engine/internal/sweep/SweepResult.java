package org.recoveryworkbench.engine.internal.sweep;

import java.util.List;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.engine.internal.run.RunResult;

/**
 * What a sweep found.
 *
 * @param uncut the run with no power cut; unless it succeeded, nothing was tried
 * @param trials in the order of their write boundaries
 */
public record SweepResult(RunResult uncut, List<Trial> trials, boolean cancelled) {
  public List<Trial> failures() {
    return trials.stream().filter(trial -> !trial.recovered()).toList();
  }

  public int recovered() {
    return trials.size() - failures().size();
  }

  public boolean passed() {
    return !cancelled && uncut.succeeded() && failures().isEmpty();
  }

  /** Says how the sweep ended, for the close of a console. */
  public String verdict() {
    if (!cancelled && !uncut.succeeded()) {
      return "Nothing was tried, since the run fails with no power cut. " + uncut.verdict();
    }
    String scope =
        trials.size() == uncut.writes()
            ? ""
            : " The run has %d write boundaries.".formatted(uncut.writes());
    long aosp = failures().stream().filter(Trial::metAospFault).count();
    String blame =
        aosp == 0
            ? ""
            : " In %d of the failures, the cause is a fault of AOSP's own updater, which phones have too."
                .formatted(aosp);
    return "%sRecovered from %d of %s.%s%s"
        .formatted(
            cancelled ? "Cancelled. " : "",
            recovered(),
            Plural.of(trials.size(), "power cut"),
            blame,
            scope);
  }
}
