package org.recoveryworkbench.ota.internal.signing;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** The part of a package that its signature covers, hashed at most once with each digest. */
final class SignedBytes {
  private final ByteSource source;
  private final Progress progress;
  private final Map<Digest, byte[]> hashes = new EnumMap<>(Digest.class);

  SignedBytes(ByteSource source, Progress progress) {
    this.source = source;
    this.progress = progress;
  }

  /** Computes in one pass the hashes that some keys need. */
  void hashFor(List<TrustedKey> keys) throws IOException {
    Map<Digest, MessageDigest> running = new EnumMap<>(Digest.class);
    for (TrustedKey key : keys) {
      if (!hashes.containsKey(key.digest())) {
        running.put(key.digest(), key.digest().start());
      }
    }
    if (!running.isEmpty()) {
      // A second pass only explains a refusal.
      Digest.update(running.values(), source, hashes.isEmpty() ? progress : progress.finished());
      running.forEach((digest, state) -> hashes.put(digest, state.digest()));
    }
  }

  boolean areSignedBy(TrustedKey key, byte[] signature) throws IOException {
    hashFor(List.of(key));
    return key.verifies(Objects.requireNonNull(hashes.get(key.digest())), signature);
  }
}
