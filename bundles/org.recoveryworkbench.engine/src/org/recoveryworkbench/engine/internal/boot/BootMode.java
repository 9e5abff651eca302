package org.recoveryworkbench.engine.internal.boot;

import java.util.Locale;

/** What a boot can start. */
enum BootMode {
  SYSTEM,
  /** A main system that does not come up, and resets the device. */
  FAILED_SYSTEM,
  RECOVERY,
  BOOTLOADER,
  /** The chip's emergency download mode. */
  DOWNLOAD,
  /** The fastboot that runs inside recovery. */
  FASTBOOT,
  RESCUE;

  /** Returns the name by which a run reports it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
