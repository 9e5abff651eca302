package org.recoveryworkbench.ui.internal.install;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.sweep.Trial;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;

/**
 * A failure, a warning, an assumption or a note of a run; or a failure of a sweep.
 *
 * @param line that of the script, or 0
 * @param cut the write boundary at which a sweep cut the power, or 0
 */
record Remark(Kind kind, String text, int line, long cut) {
  /** The kinds, in the order in which they are listed. */
  enum Kind {
    FAILURE("Cause", Palette.ERROR),
    DAMAGE("No recovery", Palette.ERROR),
    WARNING("Warning", Palette.WARNING),
    ASSUMPTION("Assumed", Palette.ACCENT),
    NOTE("Note", Palette.QUIET);

    final String word;
    final Palette colour;

    Kind(String word, Palette colour) {
      this.word = word;
      this.colour = colour;
    }
  }

  static List<Remark> allOf(FollowedRun run) {
    List<Remark> remarks = new ArrayList<>();
    run.launched()
        .result()
        .flatMap(RunResult::failure)
        .ifPresent(
            cause ->
                remarks.add(new Remark(Kind.FAILURE, cause.message(), cause.line().orElse(0), 0)));
    SweepState.of(run.launched())
        .ifPresent(sweep -> sweep.failures().forEach(trial -> remarks.add(of(trial))));
    run.history().remarks().forEach(event -> remarks.add(of(event)));
    remarks.sort(Comparator.comparing(Remark::kind).thenComparing(Remark::cut));
    return remarks;
  }

  boolean isProblem() {
    return kind != Kind.ASSUMPTION && kind != Kind.NOTE;
  }

  private static Remark of(Trial failure) {
    RunEvent.WriteBoundary cut = failure.cut();
    return new Remark(
        Kind.DAMAGE,
        "%s. %s".formatted(cut.action(), failure.damage().orElse("")),
        cut.line(),
        cut.number());
  }

  private static Remark of(RunEvent event) {
    if (event instanceof RunEvent.Warned warning) {
      return new Remark(Kind.WARNING, warning.text(), warning.line(), 0);
    }
    if (event instanceof RunEvent.Assumed assumption) {
      return new Remark(Kind.ASSUMPTION, assumption.text(), assumption.line(), 0);
    }
    return new Remark(Kind.NOTE, ((RunEvent.Noted) event).text(), 0, 0);
  }
}
