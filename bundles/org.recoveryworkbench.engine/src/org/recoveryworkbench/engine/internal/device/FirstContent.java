package org.recoveryworkbench.engine.internal.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.pack.TreeImage;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.block.RawImages;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.VolumeException;
import org.recoveryworkbench.storage.internal.sparse.SparseImage;
import org.recoveryworkbench.storage.internal.superimage.Layout;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;

/** Gives a partition what its description declares beyond a plain image. */
final class FirstContent {
  /** The time stamp of AOSP's own reproducible builds, so that new devices are alike. */
  private static final Clock BUILD_TIME =
      Clock.fixed(LocalDateTime.of(2009, 1, 1, 0, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC);

  private FirstContent() {}

  static boolean isNeeded(Device device, PartitionSpec spec) {
    return spec.image().isEmpty()
        ? spec.format().isPresent() || isLaidOut(device.description(), spec)
        : tree(device, spec).isPresent();
  }

  /** Returns the folder of files that a description gives in place of an image. */
  static Optional<Path> tree(Device device, PartitionSpec spec) {
    return spec.image().map(device.folder()::resolve).filter(Files::isDirectory);
  }

  static void write(Device device, PartitionSpec spec, BlockDevice partition) throws IOException {
    try {
      if (isLaidOut(device.description(), spec)) {
        layOut(device, partition);
      } else {
        fill(device, spec, partition);
      }
    } catch (InputException e) {
      String reason = e instanceof VolumeException refusal ? refusal.detail() : e.getMessage();
      throw new InputException("Cannot set up partition %s: %s".formatted(spec.name(), reason), e);
    }
  }

  private static boolean isLaidOut(DeviceDescription description, PartitionSpec spec) {
    return spec.name().equals(Disks.SUPER)
        && (!description.groups().isEmpty()
            || description.partitions().stream().anyMatch(PartitionSpec::isLogical));
  }

  private static void layOut(Device device, BlockDevice storage) throws IOException {
    DeviceDescription description = device.description();
    List<PartitionSpec> logical =
        description.partitions().stream().filter(PartitionSpec::isLogical).toList();
    SuperPartition partition = SuperPartition.format(storage, description.hasSlots());
    Layout layout = partition.read(0);
    for (Map.Entry<String, Long> group : description.groups().entrySet()) {
      layout.addGroup(group.getKey(), group.getValue());
    }
    for (PartitionSpec spec : logical) {
      layout.add(spec.name(), spec.group().orElseThrow());
      layout.resize(spec.name(), spec.size());
    }
    partition.writeAllSlots(layout);
    for (PartitionSpec spec : logical) {
      fill(device, spec, partition.map(layout.partition(spec.name()).orElseThrow()));
    }
  }

  private static void fill(Device device, PartitionSpec spec, BlockDevice partition)
      throws IOException {
    Optional<Path> tree = tree(device, spec);
    if (tree.isPresent()) {
      TreeImage.write(tree.get(), partition);
    } else if (spec.image().isPresent()) {
      try (HostFile image = openImage(device, spec)) {
        RawImages.copyToBlank(image, partition);
      }
    } else if (spec.format().isPresent()) {
      FileSystems.format(partition, spec.format().get(), partition.size(), BUILD_TIME);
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
    HostFile image = HostFile.openForReading(file);
    if (SparseImage.isSparse(image)) {
      image.close();
      throw new InputException(
          file
              + " is a sparse image. Expand it with simg2img, or import it with 'rwb device create --image'.");
    }
    return image;
  }
}
