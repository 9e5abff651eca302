package org.recoveryworkbench.ui.internal.install;

import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.sweep.SweepResult;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.ui.internal.parts.Icon;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.RunHistory;

/** How a run stands, in a sentence. */
record Verdict(Icon icon, String text) {
  private static final Verdict STOPPED = new Verdict(Icon.NOTE, "Stopped.");

  static Verdict of(FollowedRun run) {
    LaunchedRun launched = run.launched();
    if (launched.problem().isPresent()) {
      return new Verdict(Icon.ERROR, launched.problem().get());
    }
    if (launched.plan().kind().isSweep()) {
      return launched
          .sweepResult()
          .map(Verdict::of)
          .orElse(
              launched.hasEnded()
                  ? STOPPED
                  : new Verdict(Icon.RUNNING, "Cutting the power at each write…"));
    }
    if (launched.result().isPresent()) {
      return of(launched.result().get());
    }
    if (launched.isSuspended()) {
      return new Verdict(Icon.NOTE, "Suspended. The views show the device at this moment.");
    }
    if (run.history().screen().awaitsKey()) {
      return new Verdict(Icon.NOTE, "Recovery waits for a key in the Screen view.");
    }
    return new Verdict(
        Icon.RUNNING,
        run.history().stages().stream()
                .reduce((earlier, later) -> later)
                .map(RunHistory.Stage::name)
                .orElse("Starting")
            + "…");
  }

  Palette colour() {
    return switch (icon) {
      case SUCCESS -> Palette.SUCCESS;
      case ERROR -> Palette.ERROR;
      case WARNING -> Palette.WARNING;
      default -> Palette.ACCENT;
    };
  }

  private static Verdict of(SweepResult sweep) {
    return new Verdict(
        sweep.passed() ? Icon.SUCCESS : sweep.cancelled() ? Icon.NOTE : Icon.ERROR,
        sweep.verdict());
  }

  private static Verdict of(RunResult result) {

    return switch (result.outcome()) {
      case SUCCESS ->
          new Verdict(result.warnings().isEmpty() ? Icon.SUCCESS : Icon.WARNING, result.verdict());
      case ERROR ->
          new Verdict(
              Icon.ERROR, "Failed. Boots: %s.".formatted(String.join(", ", result.boots())));
      case POWER_CUT -> new Verdict(Icon.WARNING, result.verdict());
      case CANCELLED -> STOPPED;
    };
  }
}
