package org.recoveryworkbench.engine.internal.updater;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** Looks at the partitions that a script wrote as images, for what a phone could not use. */
final class Aftermath {
  private static final Set<String> BOOT_IMAGES = Set.of("/boot", "/recovery");

  /** Android's header, and those of ELF, ChromeOS, Rockchip and U-Boot images. */
  private static final List<String> BOOT_MAGICS =
      List.of("ANDROID!", "\u007fELF", "CHROMEOS", "KRNL", "'\u0005\u0019V");

  /** A phone formats these by itself when it finds them wiped. */
  private static final Set<String> FORMATTED_AT_BOOT = Set.of("/data", "/cache", "/metadata");

  private static final Set<String> NEEDED_TO_BOOT =
      Set.of("/", "/system", "/system_root", "/vendor");

  private final UpdaterProcess process;
  private final Kernel kernel;

  Aftermath(UpdaterProcess process) {
    this.process = process;
    this.kernel = process.kernel();
  }

  void warnOfUnusablePartitions() throws IOException {
    for (Map.Entry<String, Integer> written : process.history().rawWriteLines().entrySet()) {
      Optional<Partition> partition = kernel.machine().disks().find(written.getKey());
      Optional<String> fault = partition.isEmpty() ? Optional.empty() : fault(partition.get());
      if (fault.isPresent()) {
        kernel.events().setLine(written.getValue());
        process.diagnosis().warn("%s is left %s".formatted(written.getKey(), fault.get()));
        kernel.events().setLine(0);
      }
    }
  }

  private Optional<String> fault(Partition partition) throws IOException {
    if (process.history().isHalfWritten(partition.name())) {
      return Optional.of("half written, so a phone cannot use it.");
    }
    Optional<String> content = FileSystems.probe(partition.device());
    if (content.equals(Optional.of("sparse"))) {
      return Optional.of(
          "holding an Android sparse image, which a phone cannot use: the updater copies it as it is. Expand it with simg2img before packing.");
    }
    Optional<Volume> volume = process.storage().volumeOn(partition);
    String point = volume.map(Volume::mountPoint).orElse("/" + partition.name());
    if (BOOT_IMAGES.contains(point)) {
      return isBootImage(partition.device())
          ? Optional.empty()
          : Optional.of(
              "without a boot image (no ANDROID! header), so a phone cannot start from it.");
    }
    if (volume.isEmpty() || volume.get().isRaw()) {
      return Optional.empty();
    }
    if (content.isEmpty()) {
      return FORMATTED_AT_BOOT.contains(point)
          ? Optional.empty()
          : Optional.of("without a file system, so a phone cannot mount %s.".formatted(point));
    }
    return faultOfVolume(partition, point);
  }

  private Optional<String> faultOfVolume(Partition partition, String point) throws IOException {
    try {
      FileSystem volume = FileSystems.open(partition.device(), kernel.machine().clock());
      boolean empty = List.of("lost+found").containsAll(volume.list("/"));
      return empty && NEEDED_TO_BOOT.contains(point)
          ? Optional.of(
              "with an empty file system, so a phone has nothing to boot from " + point + ".")
          : Optional.empty();
    } catch (VolumeException e) {
      // Any other refusal means a format that we cannot read, which a phone may well mount.
      return e.errno() == Errno.EUCLEAN
          ? Optional.of("with a damaged file system: " + Diagnosis.sentence(Failures.describe(e)))
          : Optional.empty();
    }
  }

  private static boolean isBootImage(ByteSource image) throws IOException {
    String head = new String(image.stream().readNBytes(8), ISO_8859_1);
    return BOOT_MAGICS.stream().anyMatch(head::startsWith);
  }
}
