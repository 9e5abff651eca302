package org.recoveryworkbench.engine.internal.boot;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BootCommand;
import org.recoveryworkbench.engine.internal.bcb.MiscStore;
import org.recoveryworkbench.engine.internal.boot.PowerOn.HeldKey;
import org.recoveryworkbench.engine.internal.boot.PowerOn.RebootMode;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.recovery.session.JobRecord;
import org.recoveryworkbench.engine.internal.recovery.session.Volumes;
import org.recoveryworkbench.fstab.internal.table.Volume;

/** Chooses what a boot starts, in the order of Qualcomm's LK: slot, keys, reboot mode, BCB. */
final class Bootloader {
  private final Machine machine;
  private final MiscStore misc;
  private final JobRecord jobs;
  private final boolean stagedBefore;

  Bootloader(Machine machine, MiscStore misc, JobRecord jobs) throws IOException {
    this.machine = machine;
    this.misc = misc;
    this.jobs = jobs;
    this.stagedBefore = isBetweenStages(misc.read());
  }

  static boolean isBetweenStages(Bcb bcb) {
    return !bcb.get(BcbField.STAGE).isEmpty() && !bcb.arguments().isEmpty();
  }

  BootMode choose(PowerOn powerOn) throws IOException {
    if (machine.device().description().hasSlots() && misc.slots().activeSlot().isEmpty()) {
      jobs.failFurther("No slot is bootable, so the device stays in its bootloader.");
      return BootMode.BOOTLOADER;
    }
    Optional<BootMode> asked =
        powerOn.rebootMode() == RebootMode.FORCED_RESET ? Optional.empty() : askedFor(powerOn);
    if (asked.filter(mode -> mode != BootMode.RECOVERY).isPresent()) {
      return asked.get();
    }
    if (machine.device().description().bootSwitch() == DeviceDescription.BootSwitch.COMMAND_FILE) {
      return asked.isPresent() || commandFileExists() ? BootMode.RECOVERY : BootMode.SYSTEM;
    }
    BootMode commanded = obeyBcb();
    return commanded == BootMode.SYSTEM && (asked.isPresent() || bootHoldsRecovery())
        ? BootMode.RECOVERY
        : commanded;
  }

  /** Returns what the bootloader tells the kernel that it starts. */
  Map<String, String> properties(PowerOn powerOn) throws IOException {
    Map<String, String> properties = new HashMap<>();
    if (machine.device().description().hasSlots()) {
      properties.put("ro.boot.slot_suffix", machine.disks().activeSlotSuffix());
    }
    if (!powerOn.bootReason().isEmpty()) {
      properties.put("ro.boot.bootreason", powerOn.bootReason());
    }
    switch (powerOn.rebootMode()) {
      case ALARM -> properties.put("ro.boot.alarmboot", "true");
      case VERITY_ENFORCING -> properties.put("ro.boot.veritymode", "enforcing");
      case VERITY_LOGGING -> properties.put("ro.boot.veritymode", "logging");
      default -> {}
    }
    return properties;
  }

  private static Optional<BootMode> askedFor(PowerOn powerOn) {
    Set<HeldKey> keys = powerOn.keys();
    if (keys.containsAll(Set.of(HeldKey.VOLUME_UP, HeldKey.VOLUME_DOWN))) {
      return Optional.of(BootMode.DOWNLOAD);
    }
    boolean recoveryKey = keys.contains(HeldKey.HOME) || keys.contains(HeldKey.VOLUME_UP);
    if (powerOn.rebootMode() == RebootMode.FASTBOOT || (!recoveryKey && !keys.isEmpty())) {
      return Optional.of(BootMode.BOOTLOADER);
    }
    return recoveryKey || powerOn.rebootMode() == RebootMode.RECOVERY
        ? Optional.of(BootMode.RECOVERY)
        : Optional.empty();
  }

  private BootMode obeyBcb() throws IOException {
    Bcb bcb = misc.read();
    Optional<BootCommand> command = bcb.command().filter(known -> known.in(machine.release()));
    if (command.isEmpty()) {
      return BootMode.SYSTEM;
    }
    FirmwareUpdate firmware = new FirmwareUpdate(machine, misc, jobs);
    switch (command.get()) {
      case UPDATE_RADIO, UPDATE_HBOOT -> {
        machine.events().emit(new RunEvent.Booted(BootMode.BOOTLOADER.toString()));
        firmware.run(command.get());
        return obeyBcb();
      }
      case BOOTONCE_BOOTLOADER -> {
        misc.write(bcb.with(BcbField.COMMAND, ""), "The bootloader takes its command");
        return BootMode.BOOTLOADER;
      }
      default -> {
        if (bcb.get(BcbField.STATUS).equals(FirmwareUpdate.WITH_MODEM)) {
          firmware.collectFromModem();
        }
        return BootMode.RECOVERY;
      }
    }
  }

  /**
   * A two-step package puts its recovery into boot and reboots plainly. No kernel runs here, so the
   * signs of that are taken for it: a job between stages, and a boot partition that may have
   * changed.
   */
  private boolean bootHoldsRecovery() throws IOException {
    if (!isBetweenStages(misc.read())) {
      return false;
    }
    Optional<Volume> row = machine.device().volumes().at("/boot");
    String boot = row.map(Volume::partitionName).orElse("boot");
    if (!stagedBefore && !machine.disks().writtenBlocks().containsKey(boot)) {
      return false;
    }
    machine
        .events()
        .assume(
            "The boot partition is taken to hold a recovery image while a multi-stage update is under way, so a plain reboot starts recovery.");
    return true;
  }

  /** What the first-stage script of x86vbox looks for. */
  private boolean commandFileExists() throws IOException {
    try (Kernel firstStage = new Kernel(machine, Kernel.Image.MAIN_SYSTEM, Map.of())) {
      new Volumes(firstStage).mountForReading(CachePaths.CACHE);
      return firstStage.files().exists(CachePaths.COMMAND);
    } catch (InputException noCache) {
      return false;
    }
  }
}
