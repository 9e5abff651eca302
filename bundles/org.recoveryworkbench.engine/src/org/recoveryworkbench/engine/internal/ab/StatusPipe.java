package org.recoveryworkbench.engine.internal.ab;

import org.recoveryworkbench.engine.internal.machine.WriteGate;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterOutput;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.payload.UpdateError;

/** What update_engine_sideload tells recovery. See SideloadDaemonState in sideload_main.cc. */
final class StatusPipe {
  private static final double SMALLEST_STEP = 0.005;

  private final UpdaterOutput output;
  private final WriteGate gate;
  private double reported;

  StatusPipe(UpdaterOutput output, WriteGate gate) {
    this.output = output;
    this.gate = gate;
  }

  /** Announces step 1, the writing, or step 2, the verifying. Each has half of the bar. */
  void startStep(int step) {
    output.pipe().accept("ui_print Step " + step + "/2");
    output.pipe().accept("progress 0.5 0");
    report(0);
  }

  /** Returns the progress of the present step, which is also where a run can be cancelled. */
  Progress progress() {
    return (done, total) -> {
      gate.checkRunning();
      double fraction = (double) done / Math.max(1, total);
      if (fraction - reported > SMALLEST_STEP) {
        report(fraction);
      }
    };
  }

  void log(String format, Object... arguments) {
    output.log().accept("[INFO:update_engine] " + format.formatted(arguments));
  }

  void fail(UpdateError error, String cause) {
    output.log().accept("[ERROR:update_engine] " + cause);
    output.pipe().accept("ui_print Error applying update: " + error);
  }

  /** A phone prints the fraction with no decimals, so its bar moves in halves. */
  private void report(double fraction) {
    reported = fraction;
    output.pipe().accept("set_progress " + (int) Math.rint(fraction));
  }
}
