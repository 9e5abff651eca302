package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.ota.internal.Packages;
import org.recoveryworkbench.ota.internal.pack.RecipeFile;

/** A package.recipe, up to the list of entries that it gives. */
public final class RecipeFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return List.of(
        """
        format = 1
        kind = block
        release = 9
        brotli = false
        update-binary = placeholder
        exclude = a, b
        metadata.pre-device = demo
        group.main = 8M
        partition.system.image = image
        partition.system.source = image
        partition.system.size = 4M
        partition.system.group = main
        """
            .getBytes(UTF_8));
  }

  @Override
  public void accept(byte[] input) throws IOException {
    Path folder = Files.createTempDirectory("recipe");
    try {
      Files.createFile(folder.resolve("image"));
      Files.write(folder.resolve(RecipeFile.NAME), input);
      assertTrue(Packages.open(folder).find(RecipeFile.NAME).isEmpty());
    } finally {
      Folders.delete(folder);
    }
  }
}
