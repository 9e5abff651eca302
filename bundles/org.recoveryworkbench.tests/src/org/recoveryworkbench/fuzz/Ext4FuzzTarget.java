package org.recoveryworkbench.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.recoveryworkbench.storage.internal.fs.Images;

/** Reads and changes a damaged ext2, ext3 or ext4 image. */
public final class Ext4FuzzTarget implements FuzzTarget {
  /** Checksums are off in most, since they would hide the code behind them. */
  private static final List<String> FEATURES =
      List.of(
          "-t ext4 -O ^metadata_csum,inline_data",
          "-t ext4 -O ^metadata_csum,^64bit,quota",
          "-t ext4 -O ^metadata_csum,^resize_inode,meta_bg -g 256",
          "-t ext4",
          "-t ext2 -I 128");

  @Override
  public List<byte[]> seeds() throws Exception {
    List<byte[]> seeds = new ArrayList<>(List.of(Volumes.seed("ext4")));
    Path file = Files.createTempFile("seed", ".img");
    try {
      for (String features : FEATURES) {
        Images.mke2fs(Files.write(file, new byte[0]), features + " -b 1024 -N 32", "400K");
        seeds.add(Volumes.seed(Arrays.copyOf(Files.readAllBytes(file), Volumes.SIZE)));
      }
    } finally {
      Files.delete(file);
    }
    return seeds;
  }

  @Override
  public void accept(byte[] input) throws IOException {
    Volumes.use(CompactImages.unpack(input, Volumes.SIZE));
  }
}
