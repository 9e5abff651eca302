package org.recoveryworkbench.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.storage.internal.fs.Images;

/** Replays a damaged ext4 journal, and changes the volume that results. */
public final class JournalFuzzTarget implements FuzzTarget {
  /** The least that holds a journal. */
  private static final int SIZE = 2 << 20;

  @Override
  public List<byte[]> seeds() throws Exception {
    Path folder = Files.createTempDirectory("seed");
    try {
      Path data = Files.write(folder.resolve("data"), Arrays.copyOf(new byte[] {1}, 2048));
      List<byte[]> seeds = new ArrayList<>();
      for (String open : List.of("jo", "jo -c -v 3")) {
        Path image =
            Images.mke2fs(
                Files.write(folder.resolve("image"), new byte[0]),
                "-t ext4 -b 1024 -N 16 -O ^resize_inode"
                    + (open.equals("jo") ? ",^metadata_csum" : ""),
                "2M");
        Images.changeWithDebugfs(image, open, "jw -b 2000,2001 " + data, "jw -r 2001", "jc");
        seeds.add(CompactImages.pack(Files.readAllBytes(image)));
      }
      return seeds;
    } finally {
      Folders.delete(folder);
    }
  }

  @Override
  public void accept(byte[] input) throws IOException {
    Volumes.use(CompactImages.unpack(input, SIZE));
  }
}
