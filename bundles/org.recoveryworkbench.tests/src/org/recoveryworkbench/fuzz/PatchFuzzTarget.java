package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.recoveryworkbench.ota.internal.patch.BsdiffWriter;
import org.recoveryworkbench.ota.internal.patch.PatchFormat;
import org.recoveryworkbench.ota.internal.patch.TestPatches;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Both patchers, which must write what they say and no more than they may. */
public final class PatchFuzzTarget implements FuzzTarget {
  private static final int LIMIT_BYTES = 100_000;
  private static final byte[] BEFORE =
      "one two three four five six seven eight ".repeat(3).getBytes(UTF_8);
  private static final byte[] AFTER =
      "zero one two three four five six seven 8 ".repeat(3).getBytes(UTF_8);

  @Override
  public List<byte[]> seeds() throws IOException {
    return List.of(BsdiffWriter.diff(BEFORE, AFTER), TestPatches.imgdiff(BEFORE, AFTER), bsdf2());
  }

  /** The streams are uncompressed Brotli, so that mutations reach the steps in them. */
  private static byte[] bsdf2() {
    ByteBuffer patch = ByteBuffer.allocate(32 + 29 + 13 + 13).order(ByteOrder.LITTLE_ENDIAN);
    patch.put("BSDF2\2\2\2".getBytes(UTF_8)).putLong(29).putLong(13).putLong(16);
    patch.put(storedBrotliHeader(24)).putLong(8).putLong(8).putLong(3).put((byte) 3);
    patch.put(storedBrotliHeader(8)).putLong(1).put((byte) 3);
    return patch.put(storedBrotliHeader(8)).putLong(2).put((byte) 3).array();
  }

  private static byte[] storedBrotliHeader(int length) {
    return new byte[] {0x0C, (byte) ((length - 1) << 3), 0, 0x08};
  }

  @Override
  public void accept(byte[] input) throws IOException {
    ByteSource patch = ByteSource.of(input);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      PatchFormat format = PatchFormat.of(patch).orElse(PatchFormat.BSDIFF);
      long written =
          format.apply(ByteSource.of(TestPatches.deflated(BEFORE)), patch, out, LIMIT_BYTES);
      assertEquals(out.size(), written);
    } finally {
      assertTrue(out.size() <= LIMIT_BYTES);
    }
  }
}
