package org.recoveryworkbench.engine.internal.boot;

import java.util.List;
import java.util.OptionalInt;
import org.recoveryworkbench.engine.internal.menu.Operator;

/**
 * The world around a device during a run.
 *
 * @param compatible the verdict on a package's {@code compatibility.zip}
 * @param newSlotFails whether a slot that is not yet marked successful fails to start its system
 * @param sideloadPort the loopback port for {@code adb sideload}, 0 for any free one; empty for a
 *     device with no cable, where a sideload times out
 */
public record BootSettings(
    PowerOn powerOn,
    Sensors sensors,
    Request request,
    boolean compatible,
    boolean newSlotFails,
    OptionalInt sideloadPort,
    Operator operator) {

  /**
   * What recovery measures.
   *
   * @param milliCelsius the hottest thermal zone; 0 for a device that has none
   */
  public record Sensors(int batteryPercent, boolean charging, int milliCelsius) {
    public static final Sensors STANDARD = new Sensors(100, false, 0);
  }

  /**
   * What the main system adds when it asks for an install or a factory reset.
   *
   * @param locale empty text for the device's own
   * @param reason empty text for none
   * @param security whether the install is a security update, whatever the package's name
   * @param quiescent whether the screen is to stay dark, as on a TV that is off
   * @param arguments further arguments for recovery, such as {@code --wipe_cache}
   */
  public record Request(
      String locale, String reason, boolean security, boolean quiescent, List<String> arguments) {
    public static final Request STANDARD = new Request("", "", false, false, List.of());
  }

  /** A charged device that is left alone. */
  public static BootSettings standard() {
    return new BootSettings(
        PowerOn.PLAIN,
        Sensors.STANDARD,
        Request.STANDARD,
        true,
        false,
        OptionalInt.empty(),
        Operator.NOBODY);
  }

  public BootSettings withPowerOn(PowerOn chosen) {
    return new BootSettings(
        chosen, sensors, request, compatible, newSlotFails, sideloadPort, operator);
  }

  public BootSettings withSensors(Sensors chosen) {
    return new BootSettings(
        powerOn, chosen, request, compatible, newSlotFails, sideloadPort, operator);
  }

  public BootSettings withRequest(Request chosen) {
    return new BootSettings(
        powerOn, sensors, chosen, compatible, newSlotFails, sideloadPort, operator);
  }

  public BootSettings withCompatible(boolean chosen) {
    return new BootSettings(
        powerOn, sensors, request, chosen, newSlotFails, sideloadPort, operator);
  }

  public BootSettings withNewSlotFails(boolean chosen) {
    return new BootSettings(powerOn, sensors, request, compatible, chosen, sideloadPort, operator);
  }

  public BootSettings withSideloadPort(int chosen) {
    return new BootSettings(
        powerOn, sensors, request, compatible, newSlotFails, OptionalInt.of(chosen), operator);
  }

  public BootSettings withOperator(Operator chosen) {
    return new BootSettings(
        powerOn, sensors, request, compatible, newSlotFails, sideloadPort, chosen);
  }
}
