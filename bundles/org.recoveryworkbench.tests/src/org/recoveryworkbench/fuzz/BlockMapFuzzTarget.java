package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.recoveryworkbench.engine.internal.cachefiles.BlockMapFile;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** block.map, and reading through it. */
public final class BlockMapFuzzTarget implements FuzzTarget {
  private static final ByteSource PARTITION = ByteSource.of(new byte[1 << 16]);

  @Override
  public List<byte[]> seeds() {
    return List.of("/dev/block/data\n20000 4096\n2\n9 12\n4 6\n".getBytes(UTF_8));
  }

  @Override
  public void accept(byte[] input) throws IOException {
    BlockMapFile map = BlockMapFile.parse(input);
    ByteSource content = map.open(PARTITION);
    assertEquals(map.size(), content.size());
    content.readBytes(content.size() - 1, 1);
  }
}
