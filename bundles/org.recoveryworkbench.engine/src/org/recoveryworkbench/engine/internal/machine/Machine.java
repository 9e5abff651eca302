package org.recoveryworkbench.engine.internal.machine;

import java.time.Clock;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.storage.internal.block.BlockDevice;

/**
 * The hardware of one run, which outlasts its reboots.
 *
 * @param disks the partitions themselves; write to them only through {@link #gated} or a {@link
 *     Kernel}
 */
public record Machine(
    Disks disks, RunSettings settings, Optional<Medium> medium, Events events, WriteGate gate) {
  public Device device() {
    return disks.device();
  }

  public Release release() {
    return device().release();
  }

  public Clock clock() {
    return settings.clock();
  }

  /** Returns a partition for code that runs with no kernel, such as the bootloader. */
  public BlockDevice gated(Partition partition) {
    return new GatedDevice(partition, this, () -> {});
  }
}
