package org.recoveryworkbench.edify.internal.validation;

import java.util.Locale;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;

/** Adds up the stretches of the progress bar. */
final class ProgressFlow {
  /** Generated scripts round each share to six decimals. */
  private static final double FULL = 1.001;

  /** AOSP's own incremental scripts overshoot a little with set_progress. */
  private static final double SURELY_TOO_FAR = 1.5;

  private ProgressFlow() {}

  static Situation follow(CheckedCall call, Situation before) {
    Optional<Argument> argument = call.argument(Parameter.FRACTION);
    if (argument.isEmpty()) {
      return before;
    }
    double share = ValueCheck.fraction(argument.get().value().orElse("")).orElse(0);
    if (call.name().equals("set_progress")) {
      if (share > SURELY_TOO_FAR) {
        call.warn(
            Check.PROGRESS,
            argument.get().node(),
            "set_progress takes a share from 0 to 1; a phone treats more as 1.");
      }
      return before;
    }
    double total = before.progress() + share;
    if (total > FULL && before.progress() <= FULL) {
      call.warn(
          Check.PROGRESS,
          argument.get().node(),
          String.format(
              Locale.ROOT,
              "The progress adds up to %.3f here, so the bar is full before the install is done. Each show_progress adds a stretch; keep their sum within 1.",
              total));
    }
    return before.withProgress(total);
  }
}
