package org.recoveryworkbench.ota.internal;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** The hash functions of update packages. */
public enum Digest {
  SHA_1("SHA-1", 20),
  SHA_256("SHA-256", 32);

  /** The JIT compiler uses the CPU's quickest hashing only in a method that is called often. */
  private static final int SLICE_BYTES = 8 * 1024;

  private static final int WARM_UP_SLICE_BYTES = 128;
  private static final int WARM_UP_SLICES = 200_000;

  private final String algorithm;
  private final int length;

  Digest(String algorithm, int length) {
    this.algorithm = algorithm;
    this.length = length;
  }

  /** Returns the length of a hash in bytes. */
  public int length() {
    return length;
  }

  public MessageDigest start() {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has " + algorithm, e);
    }
  }

  /**
   * Has the JIT compiler make the hashing quick on another core, while a new process gets ready.
   */
  public void warmUp() {
    Thread thread = new Thread(this::hashZeros, "Warm up " + algorithm);
    thread.setDaemon(true);
    thread.start();
  }

  private void hashZeros() {
    MessageDigest digest = start();
    byte[] zeros = new byte[WARM_UP_SLICE_BYTES];
    for (int i = 0; i < WARM_UP_SLICES; i++) {
      digest.update(zeros);
    }
  }

  public byte[] of(byte[] bytes) {
    return start().digest(bytes);
  }

  public byte[] of(ByteSource source) throws IOException {
    MessageDigest digest = start();
    update(List.of(digest), source, Progress.NONE);
    return digest.digest();
  }

  /** Returns the hash in lower-case hex, as scripts and transfer lists write it. */
  public String hex(ByteSource source) throws IOException {
    return HexFormat.of().formatHex(of(source));
  }

  /** Feeds a source to several digests in one pass. */
  public static void update(Collection<MessageDigest> digests, ByteSource source, Progress progress)
      throws IOException {
    Chunks.forEach(
        source,
        progress,
        (chunk, count) -> {
          for (MessageDigest digest : digests) {
            update(digest, chunk, count);
          }
        });
  }

  private static void update(MessageDigest digest, byte[] chunk, int count) {
    for (int at = 0; at < count; at += SLICE_BYTES) {
      digest.update(chunk, at, Math.min(SLICE_BYTES, count - at));
    }
  }

  @Override
  public String toString() {
    return algorithm;
  }
}
