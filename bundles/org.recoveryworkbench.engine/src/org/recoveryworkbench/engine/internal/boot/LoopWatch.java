package org.recoveryworkbench.engine.internal.boot;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;

/** Notices that a device keeps coming back to recovery, and says what sends it there. */
final class LoopWatch {
  /** A job may count its rounds somewhere that is not watched, so one repeat is no loop yet. */
  private static final int MOST_REPEATS = 4;

  private static final int MOST_STARTS = 50;

  private final Map<Bcb, Integer> seen = new HashMap<>();
  private final DeviceDescription.BootSwitch bootSwitch;
  private int starts;

  LoopWatch(DeviceDescription.BootSwitch bootSwitch) {
    this.bootSwitch = bootSwitch;
  }

  /**
   * Counts a start of recovery that follows another, and describes the loop if it is one too many.
   *
   * @param last how the start before it ended
   */
  Optional<String> count(Bcb bcb, Ending last) {
    starts++;
    if (seen.merge(bcb, 1, Integer::sum) < MOST_REPEATS && starts < MOST_STARTS) {
      return Optional.empty();
    }
    return Optional.of(
        "The device is in a boot loop, which was stopped after %d starts of recovery. %s, and then %s."
            .formatted(starts, last.cause(), cause(bcb, last)));
  }

  private String cause(Bcb bcb, Ending last) {
    String job = bcb.arguments().isEmpty() ? "" : " with " + String.join(" ", bcb.arguments());
    if (bootSwitch == DeviceDescription.BootSwitch.COMMAND_FILE) {
      return CachePaths.COMMAND + " is still there, which starts recovery again";
    }
    if (bcb.command().isPresent()) {
      return "the control block still says " + bcb.command().get() + job;
    }
    return last.next() == Ending.Next.REBOOT_TO_RECOVERY
        ? "recovery starts again" + job + ", which the control block still holds"
        : "the stage is still '" + bcb.get(BcbField.STAGE) + "', so recovery starts again" + job;
  }
}
