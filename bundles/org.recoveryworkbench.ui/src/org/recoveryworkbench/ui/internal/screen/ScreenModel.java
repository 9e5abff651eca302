package org.recoveryworkbench.ui.internal.screen;

import java.util.OptionalDouble;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.Subject;

/**
 * What is on the glass.
 *
 * @param footer what became of the phone, once recovery no longer runs
 */
record ScreenModel(Screen screen, OptionalDouble progress, String footer) {
  static final ScreenModel OFF =
      new ScreenModel(Screen.OFF, OptionalDouble.empty(), "Off. Press Power to boot it.");

  static ScreenModel of(Subject subject) {
    if (!(subject instanceof FollowedRun run) || run.launched().run().isEmpty()) {
      return OFF;
    }
    Screen screen = run.history().screen();
    OptionalDouble progress =
        screen.progress().isPresent()
            ? OptionalDouble.of(run.history().progress())
            : OptionalDouble.empty();
    return new ScreenModel(screen, progress, footer(run));
  }

  private static String footer(FollowedRun run) {
    if (!run.launched().hasEnded()) {
      return "";
    }
    String mode = run.history().mode();
    return switch (run.launched()
        .result()
        .map(RunResult::outcome)
        .orElse(RunResult.Outcome.CANCELLED)) {
      case POWER_CUT -> "Power was cut";
      case CANCELLED -> "Stopped";
      case SUCCESS, ERROR -> mode.equals("recovery") ? "Ended in recovery" : "Then booted: " + mode;
    };
  }
}
