package org.recoveryworkbench.launch.internal.config;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.boot.PowerOn;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.PartitionSpec;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.menu.Keypad;
import org.recoveryworkbench.engine.internal.sweep.Selection;
import org.recoveryworkbench.engine.internal.updater.UpdaterSettings;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;
import org.recoveryworkbench.launch.internal.Statuses;

/** Reads the settings of a run from a configuration, and names any that is wrong. */
public final class Circumstances {
  private Circumstances() {}

  public static BootSettings boot(ILaunchConfiguration configuration) throws CoreException {
    BootSettings.Sensors usual = BootSettings.Sensors.STANDARD;
    int battery = (int) Attributes.BATTERY.get(configuration).orElse(usual.batteryPercent());
    int port = (int) Attributes.SIDELOAD_PORT.get(configuration).orElse(0);
    List<String> arguments = Attributes.RECOVERY_ARGUMENTS.get(configuration);
    BootSettings boot =
        BootSettings.standard()
            .withPowerOn(powerOn(configuration))
            .withSensors(
                new BootSettings.Sensors(
                    battery, Attributes.CHARGING.get(configuration), usual.milliCelsius()))
            .withRequest(new BootSettings.Request("", "", false, false, arguments))
            .withCompatible(Attributes.COMPATIBLE.get(configuration))
            .withNewSlotFails(Attributes.NEW_SLOT_FAILS.get(configuration));
    if (isInteractive(configuration)) {
      return boot.withOperator(new Keypad()).withSideloadPort(port);
    }
    return Attributes.ACTION.get(configuration) == LaunchAction.SIDELOAD
        ? boot.withSideloadPort(port)
        : boot;
  }

  public static boolean isInteractive(ILaunchConfiguration configuration) throws CoreException {
    LaunchAction action = Attributes.ACTION.get(configuration);
    return action == LaunchAction.MENU
        || (!action.isSweep() && Attributes.INTERACTIVE.get(configuration));
  }

  public static UpdaterSettings updater(ILaunchConfiguration configuration) throws CoreException {
    String name = Attributes.UPDATER.get(configuration);
    try {
      UpdaterSettings standard = UpdaterSettings.standard();
      return name.isEmpty() ? standard : standard.withBuild(UpdaterBuild.parse(name));
    } catch (InputException e) {
      throw Statuses.error(e);
    }
  }

  public static Faults faults(ILaunchConfiguration configuration, Device device)
      throws CoreException {
    boolean sweeps = Attributes.ACTION.get(configuration).isSweep();
    return new Faults(
        sweeps ? OptionalLong.empty() : Attributes.POWER_CUT_AT.get(configuration),
        !sweeps && Attributes.POWER_RETURNS.get(configuration),
        ioError(configuration, device),
        Attributes.FULL_CACHE.get(configuration));
  }

  public static Selection selection(ILaunchConfiguration configuration) throws CoreException {
    OptionalInt sample =
        Attributes.SWEEP_SAMPLE.get(configuration).stream().mapToInt(Math::toIntExact).findFirst();
    return new Selection(1, 1, sample, Attributes.SWEEP_SEED.get(configuration).orElse(0));
  }

  /** Includes the logical partitions of slot b, which the first update makes. */
  public static List<String> partitionNames(Device device) {
    return device.description().partitions().stream()
        .map(PartitionSpec::name)
        .flatMap(
            name ->
                device.description().hasSlots()
                    ? Stream.of(name, name.replaceFirst("_a$", "_b"))
                    : Stream.of(name))
        .distinct()
        .toList();
  }

  private static Optional<Faults.IoError> ioError(ILaunchConfiguration configuration, Device device)
      throws CoreException {
    String partition = Attributes.IO_ERROR_PARTITION.get(configuration);
    if (partition.isEmpty()) {
      return Optional.empty();
    }
    List<String> names = partitionNames(device);
    if (!names.contains(partition)) {
      throw Statuses.error(
          "The device has no partition '%s' whose writes could fail.%s"
              .formatted(partition, Spelling.suggestion(partition, names)));
    }
    int times = (int) Attributes.IO_ERROR_TIMES.get(configuration).orElse(1);
    return Optional.of(new Faults.IoError(partition, times));
  }

  private static PowerOn powerOn(ILaunchConfiguration configuration) throws CoreException {
    Set<PowerOn.HeldKey> keys = new HashSet<>();
    if (Attributes.HOLD_VOLUME_UP.get(configuration)) {
      keys.add(PowerOn.HeldKey.VOLUME_UP);
    }
    if (Attributes.HOLD_VOLUME_DOWN.get(configuration)) {
      keys.add(PowerOn.HeldKey.VOLUME_DOWN);
    }
    return new PowerOn(
        keys, Attributes.REBOOT_MODE.get(configuration), Attributes.BOOT_REASON.get(configuration));
  }
}
