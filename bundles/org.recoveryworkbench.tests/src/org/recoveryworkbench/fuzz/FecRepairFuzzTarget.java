package org.recoveryworkbench.fuzz;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.ota.internal.block.FecRepair;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;

/** A partition that ends in error-correction data and its header. */
public final class FecRepairFuzzTarget implements FuzzTarget {
  private static final int BLOCKS = 2;
  private static final int HEADER_BYTES = 60;

  private final byte[] intact;

  public FecRepairFuzzTarget() throws IOException {
    intact = TestImages.withErrorCorrection(TestImages.image(new Random(1), BLOCKS));
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    int header = intact.length - BLOCK_SIZE;
    return List.of(Arrays.copyOfRange(intact, header, header + HEADER_BYTES));
  }

  /** The input is the header; what follows it damages the data. */
  @Override
  public void accept(byte[] input) throws IOException {
    byte[] partition = intact.clone();
    System.arraycopy(
        input, 0, partition, partition.length - BLOCK_SIZE, Math.min(input.length, HEADER_BYTES));
    for (int i = HEADER_BYTES; i < input.length; i++) {
      partition[(i % BLOCKS) * BLOCK_SIZE + i / BLOCKS % BLOCK_SIZE] ^= input[i];
    }
    Optional<FecRepair> repair = FecRepair.find(new MemoryDevice(partition));
    if (repair.isPresent()) {
      repair.get().repair(RangeSet.of(0, BLOCKS), Progress.NONE);
    }
  }
}
