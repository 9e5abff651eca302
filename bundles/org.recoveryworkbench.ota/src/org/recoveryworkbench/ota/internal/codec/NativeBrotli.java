package org.recoveryworkbench.ota.internal.codec;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.decoder.BrotliInputStream;
import com.aayushatharva.brotli4j.encoder.BrotliOutputStream;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** All that refers to brotli4j, which is optional: without it, this class fails to link. */
final class NativeBrotli {
  private static final int BUFFER_BYTES = 128 * 1024;

  // The settings of AOSP's ota_from_target_files.
  private static final int QUALITY = 6;
  private static final int WINDOW_BITS = 24;

  private NativeBrotli() {}

  static boolean isAvailable() {
    return Brotli4jLoader.isAvailable();
  }

  static InputStream decoder(InputStream in) throws IOException {
    BrotliInputStream decoder = new BrotliInputStream(in, BUFFER_BYTES);
    // Otherwise the output comes a whole window at a time, long after it has left the CPU's cache.
    decoder.enableEagerOutput();
    return decoder;
  }

  static OutputStream encoder(OutputStream out) throws IOException {
    Encoder.Parameters settings =
        new Encoder.Parameters().setQuality(QUALITY).setWindow(WINDOW_BITS);
    return new BrotliOutputStream(out, settings, BUFFER_BYTES);
  }
}
