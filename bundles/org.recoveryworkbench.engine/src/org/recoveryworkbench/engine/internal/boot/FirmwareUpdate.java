package org.recoveryworkbench.engine.internal.boot;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BootCommand;
import org.recoveryworkbench.engine.internal.bcb.FirmwareHeader;
import org.recoveryworkbench.engine.internal.bcb.MiscStore;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.recovery.session.JobRecord;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;

/** The bootloader's half of {@code update-radio} and {@code update-hboot}. */
final class FirmwareUpdate {
  /** The status while a modem works on what it was handed. */
  static final String WITH_MODEM = "RADIO";

  private static final String FLASHED = "okay";
  private static final String FAILED = "failed-update";
  private static final int CHUNK_BYTES = 1 << 20;

  private final Machine machine;
  private final MiscStore misc;
  private final JobRecord jobs;

  FirmwareUpdate(Machine machine, MiscStore misc, JobRecord jobs) {
    this.machine = machine;
    this.misc = misc;
    this.jobs = jobs;
  }

  /** Carries out a command, and leaves the control block as the next boot must find it. */
  void run(BootCommand command) throws IOException {
    machine.events().stage("Update firmware");
    if (!RecoveryTrait.FIRMWARE_IN_CACHE.in(machine.release())) {
      handToModem();
      return;
    }
    String status = flash(command == BootCommand.UPDATE_RADIO ? "radio" : "hboot");
    misc.write(
        misc.read().with(BootCommand.BOOT_RECOVERY).with(BcbField.STATUS, status),
        "The bootloader reports on " + command);
    String report = "The bootloader ends %s with the status '%s'.".formatted(command, status);
    machine.events().note(report);
    if (!status.equals(FLASHED)) {
      jobs.fail(Failure.of(report));
    }
  }

  /** Records the modem's result, at the boot after it was handed its update. */
  void collectFromModem() throws IOException {
    machine.events().assume("The modem is taken to have applied the update in the FOTA partition.");
    misc.write(
        misc.read().with(BcbField.COMMAND, "").with(BcbField.STATUS, "OKAY"),
        "The bootloader reports the modem's result");
  }

  private void handToModem() throws IOException {
    if (partition("FOTA").isPresent()) {
      misc.write(
          misc.read().with(BootCommand.BOOT_RECOVERY).with(BcbField.STATUS, WITH_MODEM),
          "The bootloader hands FOTA to the modem");
    } else {
      misc.write(
          misc.read().with(BcbField.COMMAND, "").with(BcbField.STATUS, FAILED),
          "The bootloader gives up the radio update");
      jobs.fail(
          Failure.of(
              "The bootloader ends update-radio with the status '%s': the device has no FOTA partition."
                  .formatted(FAILED)));
    }
  }

  private String flash(String type) throws IOException {
    Optional<Volume> row = machine.device().volumes().at(CachePaths.CACHE);
    Optional<Partition> cache =
        row.isEmpty() ? Optional.empty() : machine.disks().find(row.get(), "");
    Optional<FirmwareHeader> header =
        cache.isEmpty() ? Optional.empty() : FirmwareHeader.read(cache.get().device());
    if (header.isEmpty()) {
      return "invalid-update";
    }
    long length = header.get().imageLength();
    if (length == 0 || header.get().imageOffset() + length > cache.get().size()) {
      return "invalid-" + type + "-image";
    }
    Optional<Partition> target = partition(type);
    if (target.isEmpty()) {
      machine
          .events()
          .assume(
              "The device has no %s partition, so the bootloader is taken to flash the image somewhere of its own."
                  .formatted(type));
      return FLASHED;
    }
    try {
      OutOfBoundsException.check(0, length, target.get().size());
      for (long at = 0; at < length; at += CHUNK_BYTES) {
        machine
            .gated(target.get())
            .write(
                at,
                cache
                    .get()
                    .device()
                    .readBytes(
                        header.get().imageOffset() + at, (int) Math.min(CHUNK_BYTES, length - at)));
      }
      return FLASHED;
    } catch (InputException e) {
      machine
          .events()
          .warn("The bootloader could not flash %s: %s.".formatted(type, e.getMessage()));
      return FAILED;
    }
  }

  private Optional<Partition> partition(String name) {
    return machine.disks().physical().stream()
        .filter(found -> found.name().equalsIgnoreCase(name))
        .findFirst();
  }
}
