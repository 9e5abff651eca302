package org.recoveryworkbench.engine.internal.updater.function;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;

/**
 * The volume that {@code mount} or {@code format} is given, in the form of any release.
 *
 * @param partitionType MTD, EMMC or UBI
 * @param rest the index of the first argument after the location
 */
record VolumeName(String fileSystem, String partitionType, String location, int rest) {
  private static final String MTD = "MTD";

  /** Up to 2.2 one type stands for both: "MTD" means yaffs2, and any other a file system. */
  static VolumeName ofOldForm(List<String> arguments) {
    String type = arguments.get(0);
    return new VolumeName(type.equals(MTD) ? "yaffs2" : type, type, arguments.get(1), 2);
  }

  static VolumeName of(List<String> arguments) {
    return new VolumeName(arguments.get(0), arguments.get(1), arguments.get(2), 3);
  }

  /** Finds the partition by its block device or, for a UBI volume, by its name. */
  Partition partition(UpdaterProcess process) throws IOException {
    Optional<Partition> named =
        partitionType.equals("UBI")
            ? process.kernel().machine().disks().find(location)
            : Optional.empty();
    return named.isPresent() ? named.get() : process.storage().partition(location);
  }

  boolean isMtd(UpdaterProcess process) {
    return partitionType.equals(MTD) && process.has(UpdaterTrait.HAS_MTD);
  }
}
