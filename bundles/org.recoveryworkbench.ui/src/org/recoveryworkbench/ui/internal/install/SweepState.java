package org.recoveryworkbench.ui.internal.install;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.engine.internal.sweep.Trial;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.ui.internal.parts.Palette;

/** How far a sweep has got, whether it runs or has ended. */
record SweepState(int done, int total, List<Trial> failures) {
  static Optional<SweepState> of(LaunchedRun run) {
    Optional<SweepState> sofar =
        run.sweepProgress().map(now -> new SweepState(now.done(), now.total(), now.failures()));
    return run.sweepResult()
        .map(
            end ->
                new SweepState(
                    end.trials().size(), sofar.map(SweepState::total).orElse(0), end.failures()))
        .or(() -> sofar);
  }

  Bar progress() {
    return Bar.of(
        "Power cuts", 0, (double) done / Math.max(1, total), done + " of " + total, Palette.ACCENT);
  }

  /** Marks where in a run of so many writes the failures lie. */
  Bar failuresAmong(long writes) {
    double length = Math.max(1, writes);
    List<Bar.Span> spans =
        failures.stream()
            .map(
                trial ->
                    new Bar.Span(
                        (trial.cut().number() - 1) / length, trial.cut().number() / length))
            .toList();
    return new Bar(
        "Failures", spans, failures.size() + " in " + Plural.of(writes, "write"), Palette.ERROR);
  }
}
