package org.recoveryworkbench.ota.internal.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.Workers;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * Android's error correction for partitions: Reed-Solomon code words of 255 bytes, interleaved so
 * that each byte of a word comes from another block (fec_ecc_interleave in libfec).
 *
 * <p>The blocks {@code r}, {@code r + rounds}, {@code r + 2 × rounds}… form round {@code r}. Its
 * 4096 code words are the columns of those blocks, and their parity fills {@code roots} blocks.
 */
public final class Fec {
  private final GaloisField field = new GaloisField();
  private final ByteSource data;
  private final int roots;
  private final long rounds;

  /** Multiplies by each coefficient of the generator polynomial, after the leading 1. */
  private final byte[][] generator;

  private Fec(ByteSource data, int roots) {
    this.data = data;
    this.roots = roots;
    rounds = (data.size() / BLOCK_SIZE + blocksPerRound() - 1) / blocksPerRound();
    int[] coefficients = new int[roots + 1];
    coefficients[0] = 1;
    for (int root = 0; root < roots; root++) {
      for (int i = root + 1; i > 0; i--) {
        coefficients[i] ^= field.multiply(coefficients[i - 1], field.power(root));
      }
    }
    generator = new byte[roots][];
    Arrays.setAll(generator, i -> field.timesTable(coefficients[i + 1]));
  }

  /** Protects {@code data} with {@code roots} parity bytes in each code word. */
  public static Fec of(ByteSource data, int roots) throws InputException {
    if (roots < 1 || roots >= GaloisField.ORDER) {
      throw new InputException("Error correction needs 1 to 254 roots, not %d.".formatted(roots));
    }
    return new Fec(data, roots);
  }

  public long parityBytes() {
    return rounds * roundBytes();
  }

  /** Computes the parity on all cores, and writes it in order. */
  public void write(BlockDevice parity, Progress progress) throws IOException {
    if (parity.size() != parityBytes()) {
      throw new InputException(
          "The error-correction data takes %d bytes, but its place has %d."
              .formatted(parityBytes(), parity.size()));
    }
    List<Callable<byte[]>> jobs = new ArrayList<>();
    LongStream.range(0, rounds).forEach(round -> jobs.add(() -> parityOf(round)));
    DeviceWriter out = new DeviceWriter(parity);
    Workers.inOrder(
        "Error correction",
        Workers.cores(),
        jobs,
        bytes -> {
          out.write(bytes);
          progress.report(out.position(), parity.size());
        });
  }

  /** Returns the round that a block belongs to. */
  long roundOf(long block) {
    return block % rounds;
  }

  /**
   * Returns the right content of each damaged block of a round, or empty if the damage is beyond
   * one byte in each code word. This needs two or more roots.
   */
  Optional<Map<Long, byte[]>> corrections(long round, ByteSource parity) throws IOException {
    byte[] difference = parityOf(round);
    byte[] stored = parity.readBytes(round * roundBytes(), roundBytes());
    for (int i = 0; i < stored.length; i++) {
      difference[i] ^= stored[i];
    }
    Map<Long, byte[]> corrected = new TreeMap<>();
    for (int column = 0; column < BLOCK_SIZE; column++) {
      // One error of value e at degree d gives the syndromes e, e × 2^d, e × 2^2d…
      int error = syndrome(difference, column, 0);
      int next = syndrome(difference, column, 1);
      if (error == 0 && next == 0) {
        continue;
      }
      if (error == 0 || next == 0) {
        return Optional.empty();
      }
      int row = GaloisField.ORDER - 1 - field.logarithmOfQuotient(next, error);
      long block = round + row * rounds;
      if (row >= blocksPerRound() || block >= data.size() / BLOCK_SIZE) {
        return Optional.empty();
      }
      byte[] content = corrected.get(block);
      if (content == null) {
        content = data.readBytes(block * BLOCK_SIZE, BLOCK_SIZE);
        corrected.put(block, content);
      }
      content[column] ^= (byte) error;
    }
    return Optional.of(corrected);
  }

  private int syndrome(byte[] difference, int column, int root) {
    int value = 0;
    for (int i = 0; i < roots; i++) {
      value = field.multiply(value, field.power(root)) ^ difference[column * roots + i] & 0xFF;
    }
    return value;
  }

  /** Divides each column by the generator; blocks past the end count as zeros. */
  private byte[] parityOf(long round) throws IOException {
    byte[] parity = new byte[roundBytes()];
    byte[] block = new byte[BLOCK_SIZE];
    for (int row = 0; row < blocksPerRound(); row++) {
      long position = (round + row * rounds) * BLOCK_SIZE;
      if (position + BLOCK_SIZE <= data.size()) {
        data.read(position, ByteBuffer.wrap(block));
      } else {
        Arrays.fill(block, (byte) 0);
      }
      shiftIn(block, parity);
    }
    return parity;
  }

  private void shiftIn(byte[] block, byte[] parity) {
    int last = roots - 1;
    for (int column = 0, at = 0; column < BLOCK_SIZE; column++, at += roots) {
      int feedback = (block[column] ^ parity[at]) & 0xFF;
      for (int i = 0; i < last; i++) {
        parity[at + i] = (byte) (parity[at + i + 1] ^ generator[i][feedback]);
      }
      parity[at + last] = generator[last][feedback];
    }
  }

  private int blocksPerRound() {
    return GaloisField.ORDER - roots;
  }

  private int roundBytes() {
    return roots * BLOCK_SIZE;
  }
}
