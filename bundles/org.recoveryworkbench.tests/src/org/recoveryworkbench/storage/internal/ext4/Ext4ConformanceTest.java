package org.recoveryworkbench.storage.internal.ext4;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.storage.internal.fs.RandomSession;
import org.recoveryworkbench.testing.Reference;

/** The images of Android's own tools: we see what debugfs sees, and can change them. */
class Ext4ConformanceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file-incr/before/system",
        "incr-v4/before/system",
        "incr-v4/before/vendor",
        "full-wipe-data/before/userdata"
      })
  void readsAndChanges(String name) throws Exception {
    Path image = folder.resolve("image");
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(Reference.fixtures().resolve("ota/" + name + ".img.gz")))) {
      Files.copy(in, image);
    }
    Path dump = Files.createDirectory(folder.resolve("dump"));
    Images.debugfs(image, "rdump / " + dump);

    try (HostFile device = HostFile.openForWriting(image)) {
      FileSystem volume = FileSystems.open(device, Images.CLOCK);
      for (String top : Folders.names(dump)) {
        compareAndDelete(volume, "/" + top, dump.resolve(top));
      }
      assertEquals(List.of(), volume.list("/"));
      volume.createDirectory("/lost+found", 0700);
      new RandomSession(volume, name.hashCode()).run(300);
    }

    Images.assertCleanExt4(image);
  }

  private static void compareAndDelete(FileSystem volume, String path, Path copy)
      throws IOException {
    if (Files.isSymbolicLink(copy)) {
      assertEquals(Files.readSymbolicLink(copy).toString(), volume.readLink(path));
    } else if (Files.isDirectory(copy)) {
      assertEquals(Folders.names(copy), volume.list(path));
      for (String name : Folders.names(copy)) {
        compareAndDelete(volume, path + "/" + name, copy.resolve(name));
      }
    } else {
      assertArrayEquals(Files.readAllBytes(copy), Images.read(volume, path), path);
    }
    volume.delete(path);
  }
}
