package org.recoveryworkbench.ota.internal.signing;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECPoint;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes keys in the form of {@code /res/keys}. */
public final class TestKeys {
  private static final int WORDS = 64;

  private TestKeys() {}

  /** Writes the words as signed numbers, like the older generators. */
  public static String resKey(String version, TrustedKey key) {
    BigInteger modulus = ((RSAPublicKey) key.key()).getModulus();
    BigInteger word = BigInteger.ONE.shiftLeft(Integer.SIZE);
    return "%s {%d,0x%x,%s,%s}"
        .formatted(
            version,
            WORDS,
            word.subtract(modulus.modInverse(word)),
            digits(modulus, WORDS, Integer.SIZE),
            digits(word.pow(2 * WORDS).mod(modulus), WORDS, Integer.SIZE));
  }

  /** Returns a new key of version 5. */
  public static String ecResKey() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp256r1"));
    ECPoint point = ((ECPublicKey) generator.generateKeyPair().getPublic()).getW();
    return "v5 {32,%s,%s}"
        .formatted(
            digits(point.getAffineX(), 32, Byte.SIZE), digits(point.getAffineY(), 32, Byte.SIZE));
  }

  private static String digits(BigInteger number, int count, int bits) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Integer.toString(
                    number.shiftRight(i * bits).mod(BigInteger.ONE.shiftLeft(bits)).intValue()))
        .collect(Collectors.joining(",", "{", "}"));
  }
}
