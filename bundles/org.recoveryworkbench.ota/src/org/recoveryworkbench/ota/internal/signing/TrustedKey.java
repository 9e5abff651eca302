package org.recoveryworkbench.ota.internal.signing;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Digest;

/**
 * A key that recovery verifies packages with. The key decides the digest, not the package.
 *
 * @param origin the certificate's subject, or the key's place in a key file
 * @param precomputedValuesHold false for a {@code /res/keys} entry whose inverse or R² is wrong
 */
public record TrustedKey(
    PublicKey key, Digest digest, String origin, boolean precomputedValuesHold) {
  private static final int FINGERPRINT_BYTES = 8;
  private static final String SHA_1_DIGEST_INFO = "3021300906052b0e03021a05000414";
  private static final String SHA_256_DIGEST_INFO = "3031300d060960864801650304020105000420";

  /** Takes the digest from the algorithm that signed the certificate, as recovery's build does. */
  public static TrustedKey of(X509Certificate certificate) throws InputException {
    String subject = certificate.getSubjectX500Principal().toString();
    Digest digest =
        switch (certificate.getSigAlgName()) {
          case "MD5withRSA", "SHA1withRSA" -> Digest.SHA_1;
          case "SHA256withRSA", "SHA256withECDSA" -> Digest.SHA_256;
          default ->
              throw new InputException(
                  ("The certificate of %s is signed with %s, which recovery does not know"
                          + " (Unrecognized signature nid). Make one with SHA-256.")
                      .formatted(subject, certificate.getSigAlgName()));
        };
    return new TrustedKey(certificate.getPublicKey(), digest, subject, true);
  }

  /** Names keys for a sentence. */
  public static String names(List<TrustedKey> keys) {
    return keys.isEmpty()
        ? "no key"
        : keys.stream().map(TrustedKey::toString).collect(Collectors.joining(" and "));
  }

  /** Returns {@code RSA} or {@code EC}. */
  public String algorithm() {
    return key.getAlgorithm();
  }

  public int bits() {
    if (key instanceof RSAPublicKey rsa) {
      return rsa.getModulus().bitLength();
    }
    return key instanceof ECPublicKey ec ? ec.getParams().getCurve().getField().getFieldSize() : 0;
  }

  /** Returns the start of the public key's SHA-256, which is the same in every key format. */
  public String fingerprint() {
    return HexFormat.of().formatHex(Digest.SHA_256.of(key.getEncoded()), 0, FINGERPRINT_BYTES);
  }

  public boolean hasSameKeyAs(TrustedKey other) {
    return Arrays.equals(key.getEncoded(), other.key.getEncoded());
  }

  /** Returns this key for use with a given digest, as a payload's is always SHA-256. */
  public TrustedKey with(Digest other) {
    return new TrustedKey(key, other, origin, precomputedValuesHold);
  }

  /** Tells whether {@code signature} signs {@code hash}, which this key's digest made. */
  public boolean verifies(byte[] hash, byte[] signature) {
    if (key instanceof RSAPublicKey rsa) {
      return verifiesRsa(rsa, hash, signature);
    }
    try {
      Signature ecdsa = Signature.getInstance("NONEwithECDSA");
      ecdsa.initVerify(key);
      ecdsa.update(hash);
      return ecdsa.verify(signature);
    } catch (GeneralSecurityException notAnEcdsaSignature) {
      return false;
    }
  }

  /**
   * Compares with the one valid PKCS#1 v1.5 encoding (RFC 8017, 8.2.2). The JDK's own verifiers
   * either hash the data anew for each key or start the whole cipher framework.
   */
  private boolean verifiesRsa(RSAPublicKey rsa, byte[] hash, byte[] signature) {
    int length = (bits() + 7) / 8;
    byte[] digestInfo =
        HexFormat.of().parseHex(digest == Digest.SHA_1 ? SHA_1_DIGEST_INFO : SHA_256_DIGEST_INFO);
    int paddingEnd = length - hash.length - digestInfo.length - 1;
    BigInteger value = new BigInteger(1, signature);
    if (signature.length != length || paddingEnd < 10 || value.compareTo(rsa.getModulus()) >= 0) {
      return false;
    }
    byte[] expected = new byte[length];
    expected[1] = 1;
    Arrays.fill(expected, 2, paddingEnd, (byte) 0xFF);
    ByteBuffer.wrap(expected).position(paddingEnd + 1).put(digestInfo).put(hash);
    return value.modPow(rsa.getPublicExponent(), rsa.getModulus()).equals(new BigInteger(expected));
  }

  /** Names the key for people: {@code CN=Acme (RSA-2048, SHA-256, key 1f0c…)}. */
  @Override
  public String toString() {
    return "%s (%s-%d, %s, key %s)".formatted(origin, algorithm(), bits(), digest, fingerprint());
  }
}
