package org.recoveryworkbench.ota.internal.patch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalLong;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.codec.Compression;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Applies BSDIFF40 and BSDF2 patches with a fixed amount of memory. */
final class Bsdiff {
  static final String LEGACY_MAGIC = "BSDIFF40";
  static final int HEADER_BYTES = 32;
  static final int TRIPLE_BYTES = 3 * Long.BYTES;

  private static final String MAGIC = "BSDF2";
  private static final int CHUNK_BYTES = 128 * 1024;

  private final ByteSource source;
  private final OutputStream out;
  private final byte[] old;
  private final byte[] output;
  private int filled;

  private Bsdiff(ByteSource source, OutputStream out, long outputBytes) {
    this.source = source;
    this.out = out;
    output = new byte[(int) Math.min(CHUNK_BYTES, outputBytes)];
    old = new byte[output.length];
  }

  static long apply(ByteSource source, ByteSource patch, OutputStream out, long limitBytes)
      throws IOException {
    boolean legacy = PatchFormat.startsWith(patch, LEGACY_MAGIC);
    if (patch.size() < HEADER_BYTES || !(legacy || PatchFormat.startsWith(patch, MAGIC))) {
      throw corrupt("it has no BSDIFF40 or BSDF2 header");
    }
    ByteBuffer header = patch.readStruct(0, HEADER_BYTES).position(LEGACY_MAGIC.length());
    long controlBytes = number(header);
    long diffBytes = number(header);
    long outputBytes = number(header);
    long streamBytes = patch.size() - HEADER_BYTES;
    if (controlBytes < 0
        || diffBytes < 0
        || outputBytes < 0
        || diffBytes > streamBytes - controlBytes) {
      throw corrupt("the lengths in its header do not fit its %d bytes".formatted(patch.size()));
    }
    if (outputBytes > limitBytes) {
      throw PatchFormat.BSDIFF.tooLong(limitBytes);
    }
    long diffStart = HEADER_BYTES + controlBytes;
    long extraStart = diffStart + diffBytes;
    byte[] formats = legacy ? new byte[] {1, 1, 1} : patch.readBytes(MAGIC.length(), 3);
    try (InputStream control = open(formats[0], patch.slice(HEADER_BYTES, controlBytes));
        InputStream diff = open(formats[1], patch.slice(diffStart, diffBytes));
        InputStream extra = open(formats[2], patch.slice(extraStart, patch.size() - extraStart))) {
      new Bsdiff(source, out, outputBytes).run(control, diff, extra, outputBytes);
    }
    return outputBytes;
  }

  private static InputStream open(byte format, ByteSource stream) throws InputException {
    Compression compression =
        switch (format) {
          case 1 -> Compression.BZIP2;
          case 2 -> Compression.BROTLI;
          default -> throw corrupt("it names the unknown compressor " + format);
        };
    return compression.decode(stream.stream(), "The bsdiff patch is corrupt: one of its streams");
  }

  private void run(InputStream control, InputStream diff, InputStream extra, long outputBytes)
      throws IOException {
    ByteBuffer triple = ByteBuffer.allocate(TRIPLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    long oldPosition = 0;
    long remaining = outputBytes;
    // A generator emits at most one step for each byte; more is a stream that never gets anywhere.
    for (long steps = 0; remaining > 0; steps++) {
      readFully(control, triple.clear().array(), 0, TRIPLE_BYTES);
      long added = number(triple);
      long copied = number(triple);
      if (added < 0 || copied < 0 || copied > remaining - added || steps > outputBytes) {
        throw corrupt(
            "its steps do not add up to the %d bytes that it states".formatted(outputBytes));
      }
      emit(diff, added, OptionalLong.of(oldPosition));
      emit(extra, copied, OptionalLong.empty());
      oldPosition += added + number(triple);
      remaining -= added + copied;
    }
    out.write(output, 0, filled);
  }

  /** Outputs bytes of a stream, each added to a source byte if there is a position for that. */
  private void emit(InputStream in, long length, OptionalLong oldPosition) throws IOException {
    for (long done = 0; done < length; ) {
      if (filled == output.length) {
        out.write(output);
        filled = 0;
      }
      int count = (int) Math.min(length - done, output.length - filled);
      readFully(in, output, filled, count);
      if (oldPosition.isPresent()) {
        addSource(oldPosition.getAsLong() + done, count);
      }
      filled += count;
      done += count;
    }
  }

  /** Positions outside the source count as zero. */
  private void addSource(long position, int count) throws IOException {
    if (position >= source.size() || position <= -count) {
      return;
    }
    long start = Math.max(position, 0);
    int inside = (int) (Math.min(position + count, source.size()) - start);
    source.read(start, ByteBuffer.wrap(old, 0, inside));
    int offset = filled + (int) (start - position);
    for (int i = 0; i < inside; i++) {
      output[offset + i] += old[i];
    }
  }

  private static void readFully(InputStream in, byte[] into, int offset, int count)
      throws IOException {
    if (in.readNBytes(into, offset, count) < count) {
      throw corrupt("one of its streams ends early");
    }
  }

  /** Reads a number in sign and magnitude. */
  private static long number(ByteBuffer from) {
    long bits = from.getLong();
    return bits < 0 ? -(bits & Long.MAX_VALUE) : bits;
  }

  private static InputException corrupt(String problem) {
    return PatchFormat.BSDIFF.corrupt(problem);
  }
}
