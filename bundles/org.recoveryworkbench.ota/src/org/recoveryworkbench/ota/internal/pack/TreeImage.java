package org.recoveryworkbench.ota.internal.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.archive.FolderPackage;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** Makes an ext4 image of a folder. The same files and size always give the same bytes. */
public final class TreeImage {
  /** AOSP's builds give every file this date, so that the same tree gives the same image. */
  private static final Clock BUILD_CLOCK =
      Clock.fixed(Instant.parse("2009-01-01T00:00:00Z"), ZoneOffset.UTC);

  private static final Pattern PROGRAM = Pattern.compile("(.*/)?x?bin/.*");
  private static final int EXECUTABLE_MODE = 0755;
  private static final int FILE_MODE = 0644;
  private static final int CHUNK_BYTES = 1024 * 1024;

  private TreeImage() {}

  /** Fills the whole of {@code image}. */
  public static void write(Path folder, BlockDevice image) throws IOException {
    long size = image.size();
    try (PackageContents tree = FolderPackage.open(folder)) {
      FileSystems.format(image, "ext4", size, BUILD_CLOCK);
      FileSystem volume = FileSystems.open(image, BUILD_CLOCK);
      for (PackageEntry entry : tree.entries()) {
        add(volume, tree, entry);
      }
    } catch (VolumeException e) {
      throw new InputException(
          "Cannot build an ext4 image of %s from %s: %s"
              .formatted(Sizes.describe(size), folder, Failures.describe(e)),
          e);
    }
  }

  /** Modes go by place, as in AOSP's fs_config: those of the host differ between checkouts. */
  private static void add(FileSystem volume, PackageContents tree, PackageEntry entry)
      throws IOException {
    String path = "/" + entry.name();
    for (int slash = path.indexOf('/', 1); slash > 0; slash = path.indexOf('/', slash + 1)) {
      if (volume.status(path.substring(0, slash)).isEmpty()) {
        volume.createDirectory(path.substring(0, slash), EXECUTABLE_MODE);
      }
    }
    if (entry.kind() == PackageEntry.Kind.LINK) {
      volume.createLink(path, ByteText.decode(tree.read(entry, CHUNK_BYTES)));
    } else if (entry.kind() == PackageEntry.Kind.FILE) {
      volume.createFile(
          path, PROGRAM.matcher(entry.name()).matches() ? EXECUTABLE_MODE : FILE_MODE);
      try (InputStream in = tree.open(entry)) {
        for (long done = 0; done < entry.size(); done += CHUNK_BYTES) {
          volume.write(path, done, ByteBuffer.wrap(in.readNBytes(CHUNK_BYTES)));
        }
      }
    }
  }
}
