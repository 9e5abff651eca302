package org.recoveryworkbench.ota.internal.patch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/**
 * Makes BSDIFF40 patches. It finds matches through a hash table, where bsdiff sorts suffixes: that
 * is far quicker, and gives somewhat larger patches.
 */
public final class BsdiffWriter {
  private static final int SEED_BYTES = Long.BYTES;
  private static final int SHORTEST_MATCH = 24;

  /** How many more bytes may differ than agree before a match is given up. */
  private static final int PATIENCE = 64;

  private static final int TABLE_BITS = 20;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** A stretch of the new bytes that is much like one of the old. */
  private record Match(int oldStart, int newStart, int length) {}

  private final byte[] before;
  private final byte[] after;
  private final int[] seeds = new int[1 << TABLE_BITS];
  private final ByteArrayOutputStream control = new ByteArrayOutputStream();
  private final ByteArrayOutputStream differences = new ByteArrayOutputStream();
  private final ByteArrayOutputStream extra = new ByteArrayOutputStream();

  private BsdiffWriter(byte[] before, byte[] after) {
    this.before = before;
    this.after = after;
    for (int at = before.length - SEED_BYTES; at >= 0; at--) {
      seeds[slot(before, at)] = at;
    }
  }

  public static byte[] diff(byte[] before, byte[] after) throws IOException {
    BsdiffWriter writer = new BsdiffWriter(before, after);
    writer.findSteps();
    byte[] control = compress(writer.control);
    byte[] differences = compress(writer.differences);
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    patch.writeBytes(Bsdiff.LEGACY_MAGIC.getBytes(US_ASCII));
    writeNumbers(patch, control.length, differences.length, after.length);
    patch.writeBytes(control);
    patch.writeBytes(differences);
    patch.writeBytes(compress(writer.extra));
    return patch.toByteArray();
  }

  private void findSteps() {
    Match last = new Match(0, 0, 0);
    for (int at = 0; at <= after.length - SEED_BYTES; ) {
      Match match = extend(last.oldStart + at - last.newStart, at);
      if (match.length < SHORTEST_MATCH) {
        match = extend(seeds[slot(after, at)], at);
      }
      if (match.length < SHORTEST_MATCH) {
        at++;
      } else {
        addStep(last, match);
        last = match;
        at += match.length;
      }
    }
    addStep(last, new Match(0, after.length, 0));
  }

  /** Runs on through differing bytes for as long as the agreeing ones outnumber them. */
  private Match extend(int oldStart, int newStart) {
    int most = Math.min(before.length - oldStart, after.length - newStart);
    int length = 0;
    int best = 0;
    for (int i = 0, score = 0; i < most && score >= 0 && score > best - PATIENCE; i++) {
      score += before[oldStart + i] == after[newStart + i] ? 1 : -1;
      if (score > best) {
        best = score;
        length = i + 1;
      }
    }
    return new Match(oldStart, newStart, length);
  }

  private void addStep(Match match, Match next) {
    for (int i = 0; i < match.length; i++) {
      differences.write(after[match.newStart + i] - before[match.oldStart + i]);
    }
    int end = match.newStart + match.length;
    extra.write(after, end, next.newStart - end);
    writeNumbers(
        control, match.length, next.newStart - end, next.oldStart - match.oldStart - match.length);
  }

  private static int slot(byte[] bytes, int at) {
    return (int) (ByteBuffer.wrap(bytes).getLong(at) * GOLDEN_RATIO >>> Long.SIZE - TABLE_BITS);
  }

  private static void writeNumbers(ByteArrayOutputStream out, long... numbers) {
    for (long number : numbers) {
      long signAndMagnitude = number < 0 ? -number | Long.MIN_VALUE : number;
      out.writeBytes(
          ByteBuffer.allocate(Long.BYTES)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putLong(signAndMagnitude)
              .array());
    }
  }

  private static byte[] compress(ByteArrayOutputStream stream) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    int blockSize = BZip2CompressorOutputStream.chooseBlockSize(stream.size() + 1);
    try (OutputStream out = new BZip2CompressorOutputStream(compressed, blockSize)) {
      stream.writeTo(out);
    }
    return compressed.toByteArray();
  }
}
