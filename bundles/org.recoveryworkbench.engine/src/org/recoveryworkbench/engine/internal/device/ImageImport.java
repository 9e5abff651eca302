package org.recoveryworkbench.engine.internal.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.block.RawImages;
import org.recoveryworkbench.storage.internal.sparse.SparseImage;

/** Copies a user's image, raw or sparse, into a device folder as a raw file with holes. */
public final class ImageImport {
  private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B, 8};

  private ImageImport() {}

  public static long expandedSize(Path image) throws IOException {
    try (HostFile file = HostFile.openForReading(image)) {
      if (file.size() > GZIP_MAGIC.length
          && Arrays.equals(GZIP_MAGIC, file.readBytes(0, GZIP_MAGIC.length))
          && image.toString().endsWith(".gz")) {
        throw new InputException(
            image + " is compressed. Unpack it first: images are raw or Android sparse.");
      }
      return expand(image, file).size();
    }
  }

  static void copy(Path image, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    try (HostFile file = HostFile.openForReading(image);
        HostFile copy = HostFile.create(target, expandedSize(image))) {
      RawImages.copyToBlank(expand(image, file), copy);
    }
  }

  private static ByteSource expand(Path image, ByteSource file) throws IOException {
    try {
      return SparseImage.expand(file);
    } catch (InputException e) {
      throw new InputException(image + ": " + e.getMessage(), e);
    }
  }
}
