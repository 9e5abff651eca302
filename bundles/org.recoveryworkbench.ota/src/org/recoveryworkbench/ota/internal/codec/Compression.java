package org.recoveryworkbench.ota.internal.codec;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.recoveryworkbench.core.internal.InputException;

/** A compression format that packages use. */
public enum Compression {
  BZIP2,
  BROTLI,
  XZ;

  private static final int INPUT_BYTES = 16 * 1024;

  /**
   * Decodes a stream, and closes it with the result.
   *
   * @param subject names the data in the {@link InputException} that bad data gives
   */
  public InputStream decode(InputStream compressed, String subject) {
    return new DecodedStream(this, compressed, subject);
  }

  InputStream decoder(InputStream in) throws IOException {
    return switch (this) {
      case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(in, INPUT_BYTES));
      case BROTLI -> Brotli.decoder(in);
      case XZ -> Xz.decoder(in);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
