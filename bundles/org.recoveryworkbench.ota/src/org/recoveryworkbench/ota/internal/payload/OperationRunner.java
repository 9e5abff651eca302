package org.recoveryworkbench.ota.internal.payload;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.block.DeviceWriter;
import org.recoveryworkbench.ota.internal.codec.Compression;
import org.recoveryworkbench.ota.internal.patch.PatchFormat;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Checks one operation's data and source, and produces the bytes of its target. */
final class OperationRunner {
  private static final int CHUNK_BYTES = 256 * 1024;

  private final Payload payload;
  private final ByteSource sourcePartition;
  private final Operation operation;
  private final String place;
  private final Strictness strictness;

  /** {@code place} names the operation at the start of a sentence. */
  OperationRunner(
      Payload payload,
      ByteSource sourcePartition,
      Operation operation,
      String place,
      Strictness strictness) {
    this.payload = payload;
    this.sourcePartition = sourcePartition;
    this.operation = operation;
    this.place = place;
    this.strictness = strictness;
  }

  /** Writes the result to {@code out}, which has the size of the operation's target. */
  void run(BlockDevice out) throws IOException {
    try {
      write(checkedData(), checkedSource(), out);
    } catch (PayloadException e) {
      throw e;
    } catch (InputException e) {
      throw failed(e);
    }
  }

  /** Writes a result that {@link #run} has left in memory. */
  void store(byte[] result, BlockDevice out) throws IOException {
    try {
      out.write(0, result);
    } catch (InputException e) {
      throw failed(e);
    }
  }

  /** Returns the blocks of a partition that the operation writes. */
  BlockDevice targetIn(BlockDevice partition) throws PayloadException {
    try {
      return operation.target().selectWritable(partition);
    } catch (InputException e) {
      throw failed(e);
    }
  }

  private PayloadException failed(InputException cause) {
    return UpdateError.DOWNLOAD_OPERATION_EXECUTION_ERROR.because(
        "%s failed. %s", place, Failures.describe(cause));
  }

  private void write(ByteSource data, ByteSource source, BlockDevice out) throws IOException {
    long written =
        switch (operation.type()) {
          case REPLACE -> copy(data.stream(), out);
          case REPLACE_BZ -> copy(Compression.BZIP2.decode(data.stream(), "Its data"), out);
          case REPLACE_XZ -> copy(Compression.XZ.decode(data.stream(), "Its data"), out);
          case SOURCE_COPY -> copy(source.stream(), out);
          case SOURCE_BSDIFF, BROTLI_BSDIFF ->
              PatchFormat.BSDIFF.apply(source, data, new DeviceWriter(out), out.size());
          case ZERO, DISCARD -> zero(out);
          default -> throw new InputException("This kind of operation is not supported.");
        };
    // The last block of an image may be partial, and is padded with zeros.
    long missing = out.size() - written;
    if (missing >= BLOCK_SIZE) {
      throw new InputException(
          "It gives %d bytes for a target of %d.".formatted(written, out.size()));
    }
    if (missing > 0) {
      out.zero(written, missing);
    }
  }

  private long zero(BlockDevice out) throws IOException {
    if (operation.dataLength() > 0) {
      throw new InputException("It must have no data.");
    }
    out.zero(0, out.size());
    return out.size();
  }

  private static long copy(InputStream in, BlockDevice out) throws IOException {
    try (in) {
      byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, out.size() + 1)];
      long done = 0;
      for (int count; (count = in.readNBytes(chunk, 0, chunk.length)) > 0; done += count) {
        if (count > out.size() - done) {
          throw new InputException(
              "It gives more than the %d bytes of its target.".formatted(out.size()));
        }
        out.write(done, ByteBuffer.wrap(chunk, 0, count));
      }
      return done;
    }
  }

  private ByteSource checkedData() throws IOException {
    ByteSource stored = payload.data(operation.dataOffset(), operation.dataLength());
    if (stored.size() == 0) {
      return stored;
    }
    ByteSource data =
        stored.size() <= PartitionWriter.MAX_BUFFERED_BYTES
            ? ByteSource.of(stored.readBytes(0, (int) stored.size()))
            : stored;
    strictness.check(() -> checkHash(data));
    return data;
  }

  private void checkHash(ByteSource data) throws IOException {
    String expected =
        operation
            .dataHash()
            .orElseThrow(
                () ->
                    UpdateError.DOWNLOAD_OPERATION_HASH_MISSING_ERROR.because(
                        "%s has no hash for its data.", place));
    String found = Digest.SHA_256.hex(data);
    if (!found.equals(expected)) {
      throw UpdateError.DOWNLOAD_OPERATION_HASH_MISMATCH.because(
          "%s has data with SHA-256 %s, but the manifest says %s. The payload was altered or is damaged.",
          place, found, expected);
    }
  }

  private ByteSource checkedSource() throws IOException {
    ByteSource source = operation.source().select(sourcePartition);
    if (operation.sourceHash().isPresent()) {
      String found = Digest.SHA_256.hex(source);
      if (!found.equals(operation.sourceHash().get())) {
        throw UpdateError.DOWNLOAD_STATE_INITIALIZATION_ERROR.because(
            "%s expects source blocks %s with SHA-256 %s, but found %s. The running slot does not"
                + " hold the build that this payload was made from, or was changed since.",
            place, operation.source().abbreviated(), operation.sourceHash().get(), found);
      }
    }
    return source;
  }
}
