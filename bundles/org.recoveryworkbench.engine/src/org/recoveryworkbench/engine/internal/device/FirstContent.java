package org.recoveryworkbench.engine.internal.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.fs.FileSystems;

/** Gives a partition what its description declares beyond a plain image. */
final class FirstContent {
  /** The time stamp of AOSP's own reproducible builds, so that new devices are alike. */
  private static final Clock BUILD_TIME =
      Clock.fixed(Instant.parse("2009-01-01T00:00:00Z"), ZoneOffset.UTC);

  private FirstContent() {}

  static boolean isNeeded(DeviceDescription description, PartitionSpec spec) {
    return spec.image().isEmpty() && spec.format().isPresent();
  }

  static void write(Device device, PartitionSpec spec, BlockDevice partition) throws IOException {
    try {
      FileSystems.format(partition, spec.format().orElseThrow(), partition.size(), BUILD_TIME);
    } catch (InputException e) {
      throw new InputException(
          "Cannot format partition %s: %s".formatted(spec.name(), e.getMessage()), e);
    }
  }

  static HostFile openImage(Device device, PartitionSpec spec) throws IOException {
    Path file = device.folder().resolve(spec.image().orElseThrow());
    if (!Files.exists(file)) {
      throw new InputException(
          "%s, the image of partition %s, is missing.".formatted(file, spec.name()));
    }
    if (Files.size(file) > spec.size()) {
      throw new InputException(
          "%s holds %d bytes, and partition %s only %d. Raise its size in %s."
              .formatted(file, Files.size(file), spec.name(), spec.size(), DescriptionFile.NAME));
    }
    return HostFile.openForReading(file);
  }
}
