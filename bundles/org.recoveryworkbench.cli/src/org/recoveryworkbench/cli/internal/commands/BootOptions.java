package org.recoveryworkbench.cli.internal.commands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.boot.PowerOn;
import picocli.CommandLine.Option;

/** The options that describe the world around a device during a run. */
final class BootOptions {
  @Option(
      names = "--battery",
      paramLabel = "PERCENT",
      description = "The battery's level (default: 100).")
  int battery = BootSettings.Sensors.STANDARD.batteryPercent();

  @Option(names = "--charging", description = "A charger is plugged in.")
  boolean charging;

  @Option(
      names = "--temperature",
      paramLabel = "CELSIUS",
      description = "What the hottest thermal zone reads.")
  int celsius;

  @Option(
      names = "--hold",
      paramLabel = "KEY",
      description = "Hold a key at the first boot: volume-up, volume-down, home or back.")
  List<String> keys = new ArrayList<>();

  @Option(
      names = "--reboot-mode",
      paramLabel = "MODE",
      description =
          "What the last kernel asked for: normal, recovery, fastboot, alarm, verity-enforcing, verity-logging or forced-reset.")
  String rebootMode = "normal";

  @Option(
      names = "--boot-reason",
      paramLabel = "TEXT",
      description = "The reason of the first boot, such as kernel_panic.")
  String bootReason = "";

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "The locale that the main system passes to recovery.")
  String locale = "";

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "The reason that the main system passes to recovery.")
  String reason = "";

  @Option(names = "--security", description = "Request the install as a security update.")
  boolean security;

  @Option(names = "--quiescent", description = "Request the reboot with the screen off.")
  boolean quiescent;

  @Option(
      names = "--argument",
      paramLabel = "ARG",
      description = "Add an argument for recovery to the main system's request.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--incompatible",
      description = "Fail the check of a package's compatibility.zip.")
  boolean incompatible;

  @Option(names = "--fail-new-slot", description = "Make a newly written slot fail to boot.")
  boolean newSlotFails;

  BootSettings settings() throws InputException {
    if (battery < 0 || battery > 100) {
      throw new InputException("--battery takes a level from 0 to 100, not " + battery + ".");
    }
    Set<PowerOn.HeldKey> held = new HashSet<>();
    for (String key : keys) {
      held.add(choose("--hold", key, List.of(PowerOn.HeldKey.values())));
    }
    PowerOn.RebootMode mode =
        choose("--reboot-mode", rebootMode, List.of(PowerOn.RebootMode.values()));
    return BootSettings.standard()
        .withPowerOn(new PowerOn(held, mode, bootReason))
        .withSensors(new BootSettings.Sensors(battery, charging, celsius * 1000))
        .withRequest(
            new BootSettings.Request(locale, reason, security, quiescent, List.copyOf(arguments)))
        .withCompatible(!incompatible)
        .withNewSlotFails(newSlotFails);
  }

  private static <T extends Enum<T>> T choose(String option, String given, List<T> choices)
      throws InputException {
    List<String> names =
        choices.stream()
            .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    if (!names.contains(given)) {
      throw new InputException(
          "%s takes one of %s, not '%s'.".formatted(option, String.join(", ", names), given));
    }
    return choices.get(names.indexOf(given));
  }
}
