package org.recoveryworkbench.ota.internal.patch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Builds imgdiff patches field by field. */
public final class TestPatches {
  static final String RAW_CHUNK = "raw";

  private TestPatches() {}

  public static byte[] deflated(byte[] content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream deflating = new DeflaterOutputStream(out, new Deflater(6, true))) {
      deflating.write(content);
    }
    return out.toByteArray();
  }

  /** Returns a patch from {@code before} deflated to a raw chunk and {@code after} deflated. */
  public static byte[] imgdiff(byte[] before, byte[] after) throws IOException {
    byte[] inner = BsdiffWriter.diff(before, after);
    int recordBytes = 12 + 8 + RAW_CHUNK.length() + 64;
    ByteBuffer patch =
        ByteBuffer.allocate(recordBytes + inner.length).order(ByteOrder.LITTLE_ENDIAN);
    patch.put("IMGDIFF2".getBytes(UTF_8)).putInt(2);
    patch.putInt(3).putInt(RAW_CHUNK.length()).put(RAW_CHUNK.getBytes(UTF_8));
    patch.putInt(2).putLong(0).putLong(deflated(before).length).putLong(recordBytes);
    patch.putLong(before.length).putLong(after.length);
    return patch.putInt(6).putInt(8).putInt(-15).putInt(8).putInt(0).put(inner).array();
  }
}
