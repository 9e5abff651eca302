package org.recoveryworkbench.ui.internal.device;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.vfs.DeviceFiles;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.block.DeviceWriter;
import org.recoveryworkbench.ota.internal.inspect.Extractor;
import org.recoveryworkbench.ota.internal.inspect.ImageFiles;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.ui.internal.subject.Area;
import org.recoveryworkbench.ui.internal.subject.StoredDevice;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** Copies files between a device and the host. */
final class Transfers {
  private static final long LARGEST_OPENED = 16 * Sizes.MIB;

  private static final long STEP_BYTES = Sizes.MIB;

  private Transfers() {}

  /** Makes a name of the device safe to use as one of the host. */
  static String hostName(String name) {
    return name.replaceAll("[^\\p{L}\\p{N} ._+-]", "_");
  }

  /** Writes a file, or a whole partition, to the host. Returns the target. */
  static Path export(Subject subject, Node.Key row, Path target, Progress progress)
      throws IOException {
    return copy(subject, row, target, Long.MAX_VALUE, progress);
  }

  /** Returns a read-only copy, which lasts as long as the workbench runs. */
  static Path temporaryCopy(Subject subject, Node.Key file) throws IOException {
    Path folder = Files.createTempDirectory("rwb-");
    Path copy = folder.resolve(hostName(file.fileName()));
    folder.toFile().deleteOnExit();
    copy.toFile().deleteOnExit();
    copy(subject, file, copy, LARGEST_OPENED, Progress.NONE);
    copy.toFile().setReadOnly();
    return copy;
  }

  /** Stores a file of the host in a folder of a volume, in place of one of that name. */
  static void store(Path file, StoredDevice device, String partition, String folder)
      throws IOException {
    device.edit(
        disks -> {
          String mountPoint = Area.named(Area.of(disks), partition).mountPoint();
          if (mountPoint.isEmpty()) {
            throw new InputException(
                "The fstab does not mount " + partition + ", so no file can be stored on it.");
          }
          try (DeviceFiles files = new DeviceFiles(disks, Clock.systemUTC());
              InputStream in = Files.newInputStream(file)) {
            files
                .tree()
                .write(
                    mountPoint + MountTable.child(folder, file.getFileName().toString()), in, 0644);
          }
        });
  }

  private static void transfer(ByteSource content, BlockDevice blank, Progress progress)
      throws IOException {
    DeviceWriter writer = new DeviceWriter(blank);
    for (long done = 0; done < content.size(); done += STEP_BYTES) {
      progress.report(done, content.size());
      writer.write(content.readBytes(done, (int) Math.min(STEP_BYTES, content.size() - done)));
    }
  }

  private static Path copy(
      Subject subject, Node.Key row, Path target, long limit, Progress progress)
      throws IOException {
    return Area.read(
        subject,
        areas -> {
          Area area = Area.named(areas, row.area());
          ByteSource content =
              row.kind() == Node.Kind.FILE ? area.files().content(row.path()) : area.content();
          if (content.size() > limit) {
            throw new InputException(
                "%s is too large for an editor. Export it instead.".formatted(row.fileName()));
          }
          ImageFiles.write(
              new Extractor.Image(
                  area.name(), content.size(), (blank, steps) -> transfer(content, blank, steps)),
              target,
              progress);
          return target;
        });
  }
}
