package org.recoveryworkbench.engine.internal.boot;

import java.util.Set;

/**
 * What the bootloader finds at the first boot of a run.
 *
 * @param bootReason what it passes on as {@code ro.boot.bootreason}; empty text for nothing
 */
public record PowerOn(Set<HeldKey> keys, RebootMode rebootMode, String bootReason) {
  public static final PowerOn PLAIN = new PowerOn(Set.of(), RebootMode.NORMAL, "");

  /** The buttons that can be held while the device starts. */
  public enum HeldKey {
    VOLUME_UP,
    VOLUME_DOWN,
    HOME,
    BACK
  }

  /** What the previous kernel left in the restart register. */
  public enum RebootMode {
    NORMAL,
    RECOVERY,
    FASTBOOT,
    ALARM,
    VERITY_ENFORCING,
    VERITY_LOGGING,
    /** The user held Power until the device reset, so the keys do not count. */
    FORCED_RESET
  }

  public PowerOn {
    keys = Set.copyOf(keys);
  }

  static PowerOn after(RebootMode mode) {
    return new PowerOn(Set.of(), mode, "");
  }
}
