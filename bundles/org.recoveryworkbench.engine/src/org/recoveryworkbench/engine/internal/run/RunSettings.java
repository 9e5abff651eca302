package org.recoveryworkbench.engine.internal.run;

import java.time.Clock;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.updater.UpdaterSettings;

/**
 * The circumstances of a run.
 *
 * @param verifiesSignatures false to skip recovery's signature check, as custom recoveries can
 */
public record RunSettings(
    Device.Changes changes,
    boolean verifiesSignatures,
    Faults faults,
    BootSettings boot,
    UpdaterSettings updater,
    Clock clock) {

  /** Keeps the changes, checks signatures and injects no fault. */
  public static RunSettings standard() {
    return new RunSettings(
        Device.Changes.KEEP,
        true,
        Faults.NONE,
        BootSettings.standard(),
        UpdaterSettings.standard(),
        Clock.systemUTC());
  }

  public RunSettings withChanges(Device.Changes chosen) {
    return new RunSettings(chosen, verifiesSignatures, faults, boot, updater, clock);
  }

  public RunSettings withVerification(boolean chosen) {
    return new RunSettings(changes, chosen, faults, boot, updater, clock);
  }

  public RunSettings withFaults(Faults chosen) {
    return new RunSettings(changes, verifiesSignatures, chosen, boot, updater, clock);
  }

  public RunSettings withBoot(BootSettings chosen) {
    return new RunSettings(changes, verifiesSignatures, faults, chosen, updater, clock);
  }

  public RunSettings withUpdater(UpdaterSettings chosen) {
    return new RunSettings(changes, verifiesSignatures, faults, boot, chosen, clock);
  }

  public RunSettings withClock(Clock chosen) {
    return new RunSettings(changes, verifiesSignatures, faults, boot, updater, chosen);
  }
}
