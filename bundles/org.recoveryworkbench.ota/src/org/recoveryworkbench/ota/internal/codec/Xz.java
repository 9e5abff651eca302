package org.recoveryworkbench.ota.internal.codec;

import java.io.IOException;
import java.io.InputStream;
import org.recoveryworkbench.core.internal.Sizes;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/** Decodes xz through the host's liblzma where that loads, and in Java elsewhere. */
final class Xz {
  /** Just above the 64 MiB dictionary that update_engine allows. */
  private static final int MEMORY_LIMIT_KIB = 65 * 1024;

  private static final boolean NATIVE = nativeLibraryLoads();

  private Xz() {}

  private static boolean nativeLibraryLoads() {
    try {
      return NativeXzStream.isAvailable();
    } catch (LinkageError notInstalled) {
      return false;
    }
  }

  static InputStream decoder(InputStream in) throws IOException {
    return NATIVE ? new NativeXzStream(in, MEMORY_LIMIT_KIB * Sizes.KIB) : javaDecoder(in);
  }

  static InputStream javaDecoder(InputStream in) throws IOException {
    return new SingleXZInputStream(in, MEMORY_LIMIT_KIB, BasicArrayCache.getInstance());
  }
}
