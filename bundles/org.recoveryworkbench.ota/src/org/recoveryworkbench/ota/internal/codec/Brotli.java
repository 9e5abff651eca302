package org.recoveryworkbench.ota.internal.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.brotli.dec.BrotliInputStream;

/** Brotli through the native library where that loads, and in Java elsewhere. */
public final class Brotli {
  private static final boolean NATIVE = nativeLibraryLoads();

  private Brotli() {}

  private static boolean nativeLibraryLoads() {
    try {
      return NativeBrotli.isAvailable();
    } catch (LinkageError notInstalled) {
      return false;
    }
  }

  static InputStream decoder(InputStream in) throws IOException {
    return NATIVE ? NativeBrotli.decoder(in) : new BrotliInputStream(in);
  }

  /** Tells whether {@link #encoder} compresses. There is no compressor in Java. */
  public static boolean compresses() {
    return NATIVE;
  }

  /** Returns a stream that writes valid Brotli to {@code out}, and closes it when closed. */
  public static OutputStream encoder(OutputStream out) throws IOException {
    return NATIVE ? NativeBrotli.encoder(out) : new StoredBrotliStream(out);
  }
}
