package org.recoveryworkbench.ota.internal.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.FolderPackage;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import org.recoveryworkbench.ota.internal.signing.WholeFileSigner;

/** Builds and signs a package. The same folder and RSA key give the same bytes. */
public final class Packer {
  private final SigningKey key;
  private final Consumer<String> notes;
  private final Progress progress;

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

  /** Packs a folder. The output appears whole or not at all. */
  public void pack(Path folder, Path output) throws IOException {
    Path target = output.toAbsolutePath();
    Path draft = target.resolveSibling("." + target.getFileName() + ".part");
    try (PackageContents contents = FolderPackage.open(folder)) {
      if (contents.find(EntryNames.UPDATE_BINARY).isEmpty()) {
        notes.accept("The package has no update-binary, so recovery will refuse it.");
      }
      try (PackageWriter writer = new PackageWriter(draft)) {
        for (PackageEntry entry : contents.entries()) {
          try (InputStream in = contents.open(entry)) {
            writer.add(entry, in, progress);
          }
        }
      }
      WholeFileSigner.sign(draft, key);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
