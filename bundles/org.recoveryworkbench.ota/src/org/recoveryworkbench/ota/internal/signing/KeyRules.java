package org.recoveryworkbench.ota.internal.signing;

import java.math.BigInteger;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.RSAKeyGenParameterSpec;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.Digest;

/** Which keys the recovery of each release can load. */
public final class KeyRules {
  private static final int USUAL_RSA_BITS = 2048;
  private static final int LARGE_RSA_BITS = 4096;
  private static final int MOST_RSA_BITS = 8192;
  private static final int EC_BITS = 256;

  private KeyRules() {}

  /** Returns where recovery keeps its keys. */
  public static String storePath(Release release) {
    return VerifierTrait.OTACERTS_ZIP.in(release)
        ? "/system/etc/security/otacerts.zip"
        : "/res/keys";
  }

  /** Says why a release cannot load a key. One such key makes recovery load none. */
  public static Optional<String> objection(TrustedKey key, Release release) {
    return requirement(key, release)
        .map(
            rule -> "The recovery of Android %s cannot load %s: %s.".formatted(release, key, rule));
  }

  private static Optional<String> requirement(TrustedKey key, Release release) {
    if (key.key() instanceof RSAPublicKey rsa) {
      return rsaRequirement(key, rsa.getPublicExponent(), release);
    }
    if (!(key.key() instanceof ECPublicKey) || !VerifierTrait.EC_KEYS.in(release)) {
      return Optional.of("it knows no " + key.algorithm() + " keys");
    }
    return unless(key.bits() == EC_BITS, "the field size of an EC key should be 256 bits");
  }

  private static Optional<String> rsaRequirement(
      TrustedKey key, BigInteger exponent, Release release) {
    boolean exponentIs3 = exponent.equals(RSAKeyGenParameterSpec.F0);
    if (!VerifierTrait.MODERN_RSA_KEYS.in(release)
        && !(exponentIs3 && key.digest() == Digest.SHA_1)) {
      return Optional.of("it takes only keys with exponent 3 and SHA-1");
    }
    if (!exponentIs3 && !exponent.equals(RSAKeyGenParameterSpec.F4)) {
      return Optional.of("the public exponent should be 3 or 65537");
    }
    int bits = key.bits();
    if (VerifierTrait.MINCRYPT.in(release)) {
      return unless(bits == USUAL_RSA_BITS, "the modulus should be 2048 bits long");
    }
    if (VerifierTrait.OTACERTS_ZIP.in(release)) {
      return unless(
          bits == USUAL_RSA_BITS || bits == LARGE_RSA_BITS,
          "the modulus should be 2048 or 4096 bits long");
    }
    return unless(bits <= MOST_RSA_BITS, "the modulus should be at most 8192 bits long");
  }

  private static Optional<String> unless(boolean holds, String requirement) {
    return holds ? Optional.empty() : Optional.of(requirement);
  }
}
