package org.recoveryworkbench.ota.internal.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * Mends a partition from the error-correction data at its end, which a {@code fec_header} in its
 * last block describes (libfec's ecc.h).
 */
public final class FecRepair {
  private static final int MAGIC = 0xFECFECFE;
  private static final int HEADER_BYTES = 60;
  private static final int ROOTS_OFFSET = 12;
  private static final int PARITY_SIZE_OFFSET = 16;
  private static final int DATA_SIZE_OFFSET = 20;
  private static final int HASH_OFFSET = 28;

  /** The blocks that were mended, and whether any damage is left that could not be. */
  public record Result(RangeSet repaired, boolean complete) {}

  private final BlockDevice partition;
  private final long dataBlocks;
  private final Fec fec;
  private final ByteSource parity;

  private FecRepair(BlockDevice partition, long dataBlocks, Fec fec, ByteSource parity) {
    this.partition = partition;
    this.dataBlocks = dataBlocks;
    this.fec = fec;
    this.parity = parity;
  }

  /** Returns empty unless the partition has a sound header and the parity that it vouches for. */
  public static Optional<FecRepair> find(BlockDevice partition) throws IOException {
    long end = partition.size() - BLOCK_SIZE;
    if (end <= 0) {
      return Optional.empty();
    }
    ByteBuffer header = partition.readStruct(end, HEADER_BYTES);
    int roots = header.getInt(ROOTS_OFFSET);
    long parityBytes = Integer.toUnsignedLong(header.getInt(PARITY_SIZE_OFFSET));
    long dataBytes = header.getLong(DATA_SIZE_OFFSET);
    if (header.getInt(0) != MAGIC
        || roots < 2
        || roots >= GaloisField.ORDER
        || dataBytes < BLOCK_SIZE
        || dataBytes > end - parityBytes) {
      return Optional.empty();
    }
    Fec fec = Fec.of(partition.slice(0, dataBytes), roots);
    ByteSource parity = partition.slice(dataBytes, parityBytes);
    byte[] hash = Arrays.copyOfRange(header.array(), HASH_OFFSET, HEADER_BYTES);
    return fec.parityBytes() == parityBytes && Arrays.equals(hash, Digest.SHA_256.of(parity))
        ? Optional.of(new FecRepair(partition, dataBytes / BLOCK_SIZE, fec, parity))
        : Optional.empty();
  }

  /**
   * Rewrites those of the blocks that are damaged. Blocks past the protected data are skipped. A
   * phone also uses the verity tree to place the damage, and so mends two blocks of a round where
   * this mends one.
   */
  public Result repair(RangeSet blocks, Progress progress) throws IOException {
    Set<Long> rounds = new TreeSet<>();
    for (RangeSet.Range range : blocks.ranges()) {
      LongStream.range(range.start(), Math.min(range.end(), dataBlocks))
          .forEach(block -> rounds.add(fec.roundOf(block)));
    }
    BitSet repaired = new BitSet();
    boolean complete = true;
    long done = 0;
    for (long round : rounds) {
      Optional<Map<Long, byte[]>> corrections = fec.corrections(round, parity);
      complete &= corrections.isPresent();
      for (Map.Entry<Long, byte[]> correction : corrections.orElse(Map.of()).entrySet()) {
        long block = correction.getKey();
        if (blocks.overlaps(RangeSet.of(block, block + 1))) {
          partition.write(block * BLOCK_SIZE, correction.getValue());
          repaired.set((int) block);
        }
      }
      progress.report(++done, rounds.size());
    }
    return new Result(RangeSet.ofBlocks(repaired.stream().toArray()), complete);
  }
}
