package org.recoveryworkbench.engine.internal.machine;

import org.recoveryworkbench.ota.internal.block.HeadStart;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * A package on the host, which the device sees as a file on removable storage. It takes no room on
 * any partition, needs no mount, and is still there for a later run.
 *
 * @param path where the device sees it
 */
public record Medium(String path, ByteSource content, HeadStart headStart) {
  public static final String MOUNT_POINT = "/removable";
}
