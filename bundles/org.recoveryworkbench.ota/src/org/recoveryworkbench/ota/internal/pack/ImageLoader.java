package org.recoveryworkbench.ota.internal.pack;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.JoinedSource;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.block.Blocks;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.sparse.SparseImage;

/** Opens the images of a recipe, and builds those that it describes as folders. */
final class ImageLoader {
  private final Scratch scratch;

  ImageLoader(Scratch scratch) {
    this.scratch = scratch;
  }

  ImagePair load(Recipe.Partition partition) throws IOException {
    Optional<Path> source = partition.source();
    return new ImagePair(
        partition.name(),
        load(partition.image(), partition.size()),
        source.isEmpty() ? Optional.empty() : Optional.of(load(source.get(), partition.size())));
  }

  private ByteSource load(Path path, OptionalLong size) throws IOException {
    if (Files.isDirectory(path)) {
      return build(
          path,
          size.orElseThrow(
              () -> new InputException(path + " is a folder, so its partition needs a size.")));
    }
    ByteSource image = SparseImage.expand(scratch.open(path));
    long padded = size.orElse(Blocks.covering(image.size()) * BLOCK_SIZE);
    if (padded == 0 || padded > PackageContents.MAX_EXPANDED_BYTES) {
      throw new InputException(
          "%s is empty, or larger than the limit of %s."
              .formatted(path, Sizes.describe(PackageContents.MAX_EXPANDED_BYTES)));
    }
    if (image.size() > padded) {
      throw new InputException(
          "%s has %d bytes, more than its partition's size of %d."
              .formatted(path, image.size(), padded));
    }
    return padded == image.size()
        ? image
        : new JoinedSource(List.of(image, scratch.blank(padded - image.size())));
  }

  private ByteSource build(Path folder, long size) throws IOException {
    BlockDevice image = scratch.blank(size);
    TreeImage.write(folder, image);
    return image;
  }
}
