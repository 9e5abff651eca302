package org.recoveryworkbench.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.recoveryworkbench.testing.HostTool;

/** Reads and changes a damaged FAT image. */
public final class FatFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() throws Exception {
    Path file = Files.write(Files.createTempFile("seed", ".img"), new byte[Volumes.SIZE]);
    try {
      HostTool.named("mkfs.vfat").check("--invariant", "-F", 32, "-s", 1, file);
      return List.of(Volumes.seed("vfat"), Volumes.seed(Files.readAllBytes(file)));
    } finally {
      Files.delete(file);
    }
  }

  @Override
  public void accept(byte[] input) throws IOException {
    Volumes.use(CompactImages.unpack(input, Volumes.SIZE));
  }
}
