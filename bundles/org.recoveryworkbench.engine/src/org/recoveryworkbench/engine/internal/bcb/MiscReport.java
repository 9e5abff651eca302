package org.recoveryworkbench.engine.internal.bcb;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;

/**
 * What a misc partition holds, and what that means.
 *
 * @param slots the state of the A/B slots, on a device that has them
 * @param nextBoot what the next boot will do, as a sentence
 * @param warnings what is odd or wrong, each as a sentence
 */
public record MiscReport(
    Bcb bcb, Optional<BootControl> slots, String nextBoot, List<String> warnings) {
  /** Reads a dump, taking it that the bootloader follows the control block. */
  public static MiscReport of(Misc misc) throws IOException {
    return of(misc, misc.bootControl());
  }

  /** Reads the misc partition of a device. */
  public static MiscReport of(Misc misc, Device device) throws IOException {
    Optional<BootControl> slots = misc.bootControl();
    boolean resets = slots.isEmpty() && device.description().hasSlots();
    MiscReport report = of(misc, resets ? Optional.of(BootControl.initial()) : slots);
    if (device.description().bootSwitch() == DeviceDescription.BootSwitch.BCB) {
      return report;
    }
    String nextBoot =
        "Starts recovery if /cache/recovery/command exists, and otherwise the main system: this device's boot does not read the control block.";
    return new MiscReport(report.bcb, report.slots, nextBoot, report.warnings);
  }

  private static MiscReport of(Misc misc, Optional<BootControl> slots) throws IOException {
    Bcb bcb = misc.read();
    List<String> warnings = new ArrayList<>(BcbWarnings.of(bcb, misc.release()));
    if (misc.bootControl().isEmpty() && BootControl.hasMagic(misc.bootControlBytes())) {
      warnings.add(
          "The checksum of the A/B control block is wrong, so the next boot resets both slots.");
    }
    return new MiscReport(bcb, slots, nextBoot(bcb, misc.release(), slots), List.copyOf(warnings));
  }

  /** Says who is likely to have left a request for recovery; the block does not record that. */
  public Optional<String> origin() {
    if (!bcb.command().equals(Optional.of(BootCommand.BOOT_RECOVERY))) {
      return Optional.empty();
    }
    boolean begun =
        !bcb.get(BcbField.STAGE).isEmpty()
            || bcb.arguments().stream()
                .anyMatch(word -> word.startsWith(RecoveryOption.RETRY_COUNT.toString()));
    return Optional.of(
        begun
            ? "Recovery wrote this request during an install that it did not finish."
            : "This is a request of the main system, or what recovery wrote back before it stopped short of its finish.");
  }

  /** Says what a bootloader does with a control block when no key is held. */
  public static String nextBoot(Bcb bcb, Release release) {
    Optional<BootCommand> command = bcb.command().filter(known -> known.in(release));
    if (command.isEmpty()) {
      return "Starts the main system.";
    }
    String arguments = String.join(" ", bcb.arguments());
    return switch (command.get()) {
      case BOOT_RECOVERY ->
          arguments.isEmpty()
              ? "Starts recovery, which takes its arguments from /cache/recovery/command, or has none."
              : "Starts recovery with " + arguments + ".";
      case UPDATE_RADIO -> "Flashes the radio firmware, then starts recovery.";
      case UPDATE_HBOOT -> "Flashes the hboot firmware, then starts recovery.";
      case BOOTONCE_BOOTLOADER -> "Stops in the bootloader, once.";
      case BOOT_FASTBOOT ->
          "Starts recovery "
              + (arguments.isEmpty() ? "in fastboot mode." : "with " + arguments + ".");
      case BOOT_RESCUE ->
          "Starts recovery "
              + (arguments.isEmpty() ? "in rescue mode." : "with " + arguments + ".");
    };
  }

  private static String nextBoot(Bcb bcb, Release release, Optional<BootControl> slots) {
    if (slots.isEmpty()) {
      return nextBoot(bcb, release);
    }
    OptionalInt active = slots.get().activeSlot();
    return active.isEmpty()
        ? "Stops in the bootloader, because no slot is bootable."
        : "%s It uses slot %s."
            .formatted(nextBoot(bcb, release), BootControl.suffixOf(active.getAsInt()));
  }
}
