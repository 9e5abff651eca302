package org.recoveryworkbench.ota.internal.payload;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.Workers;
import org.recoveryworkbench.ota.internal.block.Fec;
import org.recoveryworkbench.ota.internal.block.HashTree;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;

/**
 * Brings one partition to the state that a payload describes.
 *
 * <p>Operations are decoded on all cores, but the calling thread writes them in the manifest's
 * order. So every run makes the same writes, and a power cut at a given write is repeatable.
 */
public final class PartitionWriter {
  /** A larger operation is streamed by the calling thread. The usual size is 2 MiB. */
  static final long MAX_BUFFERED_BYTES = 8 * Sizes.MIB;

  private static final long MAX_BYTES_IN_FLIGHT = 32 * Sizes.MIB;
  private static final int MAX_OPERATIONS_IN_FLIGHT = 256;

  /** The part of an operation that is left for the calling thread. */
  private interface Write {
    void perform() throws IOException;
  }

  private final Payload payload;
  private final PartitionUpdate update;
  private final ByteSource source;
  private final BlockDevice target;
  private final Strictness strictness;

  /** {@code source} is the partition in the running slot; a full payload never reads it. */
  public PartitionWriter(
      Payload payload,
      PartitionUpdate update,
      ByteSource source,
      BlockDevice target,
      Strictness strictness) {
    this.payload = payload;
    this.update = update;
    this.source = source;
    this.target = target;
    this.strictness = strictness;
  }

  /** Runs the operations. Progress counts them. */
  public void applyOperations(Progress progress) throws IOException {
    List<Operation> operations = update.operations();
    try (Workers<Write> workers = new Workers<>("Payload decoder", Workers.cores())) {
      int submitted = 0;
      long inFlight = 0;
      for (int done = 0; done < operations.size(); done++) {
        while (submitted < operations.size()
            && inFlight < MAX_BYTES_IN_FLIGHT
            && workers.pending() < MAX_OPERATIONS_IN_FLIGHT) {
          int index = submitted++;
          inFlight += bufferedBytes(operations.get(index));
          workers.submit(() -> prepare(index));
        }
        workers.take().perform();
        inFlight -= bufferedBytes(operations.get(done));
        progress.report(done + 1, operations.size());
      }
    }
  }

  /** Returns the memory that decoding ahead takes, or 0 if the operation is not decoded ahead. */
  private static long bufferedBytes(Operation operation) {
    boolean zeroes =
        operation.type() == Operation.Type.ZERO || operation.type() == Operation.Type.DISCARD;
    long bytes = Math.max(operation.target().bytes(), operation.dataLength());
    return zeroes || bytes > MAX_BUFFERED_BYTES ? 0 : bytes;
  }

  private Write prepare(int index) throws IOException {
    Operation operation = update.operations().get(index);
    String place = "Operation " + index + " of " + update.name() + " (" + operation.type() + ")";
    OperationRunner runner = new OperationRunner(payload, source, operation, place, strictness);
    BlockDevice blocks = runner.targetIn(target);
    if (bufferedBytes(operation) == 0) {
      return () -> runner.run(blocks);
    }
    byte[] result = new byte[(int) blocks.size()];
    runner.run(new MemoryDevice(result));
    return () -> runner.store(result, blocks);
  }

  /** Computes the hash tree and the error-correction data, where the manifest asks for them. */
  public void writeVerity(Progress progress) throws IOException {
    try {
      if (update.hashTree().isPresent()) {
        PartitionUpdate.TreeLayout layout = update.hashTree().get();
        HashTree.of(layout.algorithm(), HexFormat.of().parseHex(layout.salt()))
            .write(layout.data().select(target), layout.tree().selectWritable(target), progress);
      }
      if (update.fec().isPresent()) {
        PartitionUpdate.FecLayout layout = update.fec().get();
        Fec.of(layout.data().select(target), layout.roots())
            .write(layout.parity().selectWritable(target), progress);
      }
    } catch (InputException e) {
      throw UpdateError.VERITY_CALCULATION_ERROR.because(
          "The verity data of %s cannot be computed. %s", update.name(), Failures.describe(e));
    }
  }

  /** Reads the partition back and compares it with the manifest's hash. */
  public void verify(Progress progress) throws IOException {
    String found = hash(target, update.after(), progress);
    if (found.equals(update.after().hash())) {
      return;
    }
    if (update.before().isPresent()) {
      PartitionUpdate.Image before = update.before().get();
      String running = hash(source, before, Progress.NONE);
      if (!running.equals(before.hash())) {
        throw UpdateError.DOWNLOAD_STATE_INITIALIZATION_ERROR.because(
            "The payload was made from a %s with SHA-256 %s, but that of the running slot has %s.",
            update.name(), before.hash(), running);
      }
    }
    throw UpdateError.NEW_ROOTFS_VERIFICATION_ERROR.because(
        "After writing, %s has SHA-256 %s, but the manifest says %s.",
        update.name(), found, update.after().hash());
  }

  private String hash(ByteSource partition, PartitionUpdate.Image image, Progress progress)
      throws IOException {
    if (image.size() > partition.size()) {
      throw UpdateError.FILESYSTEM_VERIFIER_ERROR.because(
          "The image of %s has %d bytes, but the partition only %d.",
          update.name(), image.size(), partition.size());
    }
    MessageDigest digest = Digest.SHA_256.start();
    Digest.update(List.of(digest), partition.slice(0, image.size()), progress);
    return HexFormat.of().formatHex(digest.digest());
  }
}
