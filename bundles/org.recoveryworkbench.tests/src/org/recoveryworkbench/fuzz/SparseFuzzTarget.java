package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.util.List;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.sparse.SparseImage;
import org.recoveryworkbench.storage.internal.sparse.SparseImageTest;

/** A sparse image reads as what it leaves on a blank partition. */
public final class SparseFuzzTarget implements FuzzTarget {
  private static final int PARTITION_BYTES = 100_000;

  @Override
  public List<byte[]> seeds() {
    return List.of(SparseImageTest.everyKindOfChunk());
  }

  @Override
  public void accept(byte[] input) throws IOException {
    SparseImage image = SparseImage.open(ByteSource.of(input));
    if (image.size() > 0) {
      image.readBytes(image.size() - 1, 1);
    }
    byte[] partition = new byte[(int) Math.min(image.size(), PARTITION_BYTES)];
    image.writeTo(new MemoryDevice(partition));
    assertArrayEquals(partition, image.stream().readAllBytes());
  }
}
