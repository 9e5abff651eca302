package org.recoveryworkbench.ota.internal.pack;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Turns the images of a recipe into entries of a package. */
sealed interface ImageEncoder permits BlockEncoder, PayloadEncoder {

  /** What encoding needs. The entries may live in {@code scratch}. */
  record Job(
      List<ImagePair> images,
      PackageMetadata metadata,
      SigningKey key,
      Scratch scratch,
      Progress progress) {
    long totalBytes() {
      return images.stream().mapToLong(pair -> pair.target().size()).sum();
    }

    /** Returns the share of the progress that one partition has. */
    Progress progressOf(ImagePair pair) {
      long before =
          images.subList(0, images.indexOf(pair)).stream()
              .mapToLong(earlier -> earlier.target().size())
              .sum();
      return progress.part(before, pair.target().size(), totalBytes());
    }
  }

  static ImageEncoder of(Recipe recipe) {
    return recipe.isAb() ? new PayloadEncoder(recipe) : new BlockEncoder(recipe);
  }

  /** Returns the names that {@link #encode} will give, without reading an image. */
  List<String> entryNames();

  Map<String, ByteSource> encode(Job job) throws IOException;
}
