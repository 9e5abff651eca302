package org.recoveryworkbench.engine.internal.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.block.RawImages;

/** Copies a user's image, raw or sparse, into a device folder as a raw file with holes. */
final class ImageImport {
  private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B, 8};

  private ImageImport() {}

  static long expandedSize(Path image) throws IOException {
    try (HostFile file = HostFile.openForReading(image)) {
      if (file.size() > GZIP_MAGIC.length
          && Arrays.equals(GZIP_MAGIC, file.readBytes(0, GZIP_MAGIC.length))
          && image.toString().endsWith(".gz")) {
        throw new InputException(
            image + " is compressed. Unpack it first: images are raw or Android sparse.");
      }
      return file.size();
    }
  }

  static void copy(Path image, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    try (HostFile file = HostFile.openForReading(image);
        HostFile copy = HostFile.create(target, expandedSize(image))) {
      RawImages.copyToBlank(file, copy);
    }
  }
}
