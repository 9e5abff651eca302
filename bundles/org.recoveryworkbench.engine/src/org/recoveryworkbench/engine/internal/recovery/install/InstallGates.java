package org.recoveryworkbench.engine.internal.recovery.install;

import java.time.Duration;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;

/** The two checks that can make recovery skip an update without looking at it. */
final class InstallGates {
  private static final int BATTERY_NEEDED = 20;
  private static final int BATTERY_NEEDED_ON_CHARGER = 15;

  /** Some drivers report this level until they have measured, so recovery waits for another. */
  private static final int PLACEHOLDER_LEVEL = 50;

  private static final Duration PLACEHOLDER_WAIT = Duration.ofSeconds(10);

  private InstallGates() {}

  static void check(Session session) throws Refusal {
    if (InstallError.LOW_BATTERY.code(session.release()).isPresent()) {
      checkBattery(session);
    }
    String reason = session.kernel().property("ro.boot.bootreason");
    if (InstallError.BOOT_REASON.code(session.release()).isPresent()
        && reason.matches("(?i)kernel_panic|panic")) {
      throw new Refusal(
          InstallError.BOOT_REASON,
          "bootreason is in the blacklist; skip OTA installation",
          "The install was skipped, because the boot reason is '%s': recovery takes it that this update crashed the kernel before."
              .formatted(reason));
    }
  }

  private static void checkBattery(Session session) throws Refusal {
    BootSettings.Sensors sensors = session.settings().sensors();
    if (sensors.batteryPercent() == PLACEHOLDER_LEVEL) {
      session.log().waitFor(PLACEHOLDER_WAIT);
    }
    int needed = sensors.charging() ? BATTERY_NEEDED_ON_CHARGER : BATTERY_NEEDED;
    if (sensors.batteryPercent() < needed) {
      String need =
          session.has(RecoveryTrait.REWORDED_ERRORS)
              ? ": " + needed + "% needed"
              : ", needed is " + BATTERY_NEEDED + "%";
      throw new Refusal(
          InstallError.LOW_BATTERY,
          "battery capacity is not enough for installing package" + need,
          "The install was skipped, because the battery is at %d%%. Recovery needs %d%%, or %d%% on a charger."
              .formatted(sensors.batteryPercent(), BATTERY_NEEDED, BATTERY_NEEDED_ON_CHARGER));
    }
  }
}
