package org.recoveryworkbench.ota.internal.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.DraftFile;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.ota.internal.codec.Brotli;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import org.recoveryworkbench.ota.internal.signing.WholeFileSigner;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Builds and signs a package. The same folder and RSA key give the same bytes. */
public final class Packer {
  private final SigningKey key;
  private final Consumer<String> notes;
  private final Progress progress;
  private boolean deflates = true;

  /**
   * Prepares to pack.
   *
   * @param notes takes sentences about what the user may not expect of the package
   */
  public Packer(SigningKey key, Consumer<String> notes, Progress progress) {
    this.key = key;
    this.notes = notes;
    this.progress = progress;
  }

  /**
   * Leaves entries uncompressed. That is many times faster, for a zip whose size does not matter.
   */
  public Packer withoutDeflate() {
    deflates = false;
    return this;
  }

  /** Packs a folder by its own recipe. The output appears whole or not at all. */
  public void pack(Path folder, Path output) throws IOException {
    pack(Optional.of(folder), RecipeFile.read(folder), output);
  }

  /** Packs the images of a recipe, with the files of a folder if there is one. */
  public void pack(Optional<Path> folder, Recipe recipe, Path output) throws IOException {
    try (DraftFile draft = new DraftFile(output);
        Scratch scratch = new Scratch();
        ProjectPackage contents = new ProjectPackage(folder, recipe, List.of(output))) {
      if (contents.entries().isEmpty()) {
        throw new InputException(contents.name() + " holds nothing to pack.");
      }
      contents.add(EntryNames.OTA_CERTIFICATE, key.certificatePem().getBytes(US_ASCII));
      PackageMetadata metadata = PackageMetadata.of(contents).orElse(new PackageMetadata(Map.of()));
      remark(contents, recipe, metadata);
      List<ImagePair> images = new ArrayList<>();
      for (Recipe.Partition partition : recipe.partitions()) {
        images.add(new ImageLoader(scratch).load(partition));
      }
      int encoding = images.isEmpty() ? 0 : 3;
      Map<String, ByteSource> generated =
          ImageEncoder.of(recipe)
              .encode(
                  new ImageEncoder.Job(
                      images, metadata, key, scratch, progress.part(0, encoding, 4)));
      write(contents, generated, draft.path(), progress.part(encoding, 4 - encoding, 4));
      WholeFileSigner.sign(draft.path(), key);
      draft.commit();
    }
  }

  private void write(
      PackageContents contents, Map<String, ByteSource> generated, Path zip, Progress progress)
      throws IOException {
    List<PackageEntry> entries = new ArrayList<>();
    for (PackageEntry entry : contents.entries()) {
      ByteSource content = generated.get(entry.name());
      PackageEntry sized =
          content == null ? entry : PackageEntry.file(entry.name(), content.size());
      entries.add(
          deflates ? sized : new PackageEntry(sized.name(), sized.kind(), sized.size(), true));
    }
    long total = entries.stream().mapToLong(PackageEntry::size).sum();
    long done = 0;
    try (PackageWriter writer = new PackageWriter(zip)) {
      for (PackageEntry entry : entries) {
        ByteSource content = generated.get(entry.name());
        try (InputStream in = content == null ? contents.open(entry) : content.stream()) {
          writer.add(entry, in, progress.part(done, entry.size(), total));
        }
        done += entry.size();
      }
    }
  }

  private void remark(ProjectPackage contents, Recipe recipe, PackageMetadata metadata) {
    if (contents.hasPlaceholderUpdater()) {
      notes.accept(
          "The update-binary is a placeholder. For a real phone, add the updater of its build as "
              + EntryNames.UPDATE_BINARY
              + ".");
    }
    if (contents.find(EntryNames.PAYLOAD).isPresent()) {
      for (String needed : List.of("pre-device", "post-timestamp")) {
        if (metadata.get(needed).isEmpty()) {
          notes.accept(
              "The metadata has no %s, so recovery will refuse this A/B package."
                  .formatted(needed));
        }
      }
    } else if (contents.find(EntryNames.UPDATE_BINARY).isEmpty() && !metadata.isWipe()) {
      notes.accept(
          "There is no %s, so recovery will refuse the package. To only simulate it, put 'update-binary = placeholder' in %s."
              .formatted(EntryNames.UPDATE_BINARY, RecipeFile.NAME));
    }
    if (!recipe.isAb()
        && !recipe.partitions().isEmpty()
        && recipe.usesBrotli()
        && !Brotli.compresses()) {
      notes.accept(
          "The Brotli library does not load here, so the new data is valid but not compressed.");
    }
  }
}
