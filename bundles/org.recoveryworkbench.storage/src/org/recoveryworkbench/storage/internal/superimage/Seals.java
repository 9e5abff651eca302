package org.recoveryworkbench.storage.internal.superimage;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** The SHA-256 checksums of super's structures. */
final class Seals {
  private static final int SIZE = 32;

  private Seals() {}

  /** Stores a structure's checksum in its own field, which counts as zeros. */
  static Struct seal(Struct structure, int field) {
    return structure.put(field, sha256(structure.clear(field, SIZE).bytes()));
  }

  static boolean isSealed(Struct structure, int field) {
    return structure.holds(0, seal(new Struct(structure.bytes().clone()), field).bytes());
  }

  static byte[] sha256(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
