package org.recoveryworkbench.engine.internal.device;

import java.util.List;
import org.recoveryworkbench.storage.internal.block.BlockDevice;

/**
 * An open partition.
 *
 * @param nodes the block device paths that lead to it; none for a logical partition
 * @param logical whether it lies inside super
 */
public record Partition(String name, List<String> nodes, BlockDevice device, boolean logical) {
  public long size() {
    return device.size();
  }
}
