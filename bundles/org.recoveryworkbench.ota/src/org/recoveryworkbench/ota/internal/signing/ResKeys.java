package org.recoveryworkbench.ota.internal.signing;

import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Digest;

/** Parses {@code /res/keys}, versions 1 to 5, as load_keys in verifier.cpp of Android 9 does. */
final class ResKeys {
  private static final int MAX_RSA_WORDS = 256;
  private static final int EC_COORDINATE_BYTES = 32;
  private static final BigInteger WORD = BigInteger.ONE.shiftLeft(Integer.SIZE);
  private static final Pattern START = Pattern.compile("\\s*(v\\d+\\s*)?\\{");
  private static final Pattern VERSION = Pattern.compile("v\\d{1,9}");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d{1,10}");
  private static final Pattern HEX = Pattern.compile("0x\\p{XDigit}{1,8}");

  private final String name;
  private final String text;
  private int at;

  private ResKeys(String name, String text) {
    this.name = name;
    this.text = text;
  }

  static boolean isStartOf(String text) {
    return START.matcher(text).lookingAt();
  }

  static List<TrustedKey> parse(String name, String text) throws InputException {
    ResKeys parser = new ResKeys(name, text);
    List<TrustedKey> keys = new ArrayList<>();
    do {
      keys.add(parser.key("key %d of %s".formatted(keys.size(), name)));
    } while (parser.accept(','));
    if (parser.at < text.length()) {
      throw parser.error("unexpected character between keys");
    }
    return keys;
  }

  private TrustedKey key(String origin) throws InputException {
    String version = "";
    if (!accept('{')) {
      version = token(VERSION, "a key");
      expect('{');
    }
    try {
      return switch (version) {
        case "" -> rsaKey(origin, RSAKeyGenParameterSpec.F0, Digest.SHA_1);
        case "v2" -> rsaKey(origin, RSAKeyGenParameterSpec.F4, Digest.SHA_1);
        case "v3" -> rsaKey(origin, RSAKeyGenParameterSpec.F0, Digest.SHA_256);
        case "v4" -> rsaKey(origin, RSAKeyGenParameterSpec.F4, Digest.SHA_256);
        case "v5" -> ecKey(origin);
        default ->
            throw error(
                "recovery knows no key version '%s', only v2 to v5 and keys without one"
                    .formatted(version));
      };
    } catch (GeneralSecurityException e) {
      throw error("the numbers are not a valid key");
    }
  }

  private TrustedKey rsaKey(String origin, BigInteger exponent, Digest digest)
      throws InputException, GeneralSecurityException {
    long words = decimal();
    if (words < 1 || words > MAX_RSA_WORDS) {
      throw error("key length (%d) is not between 1 and %d words".formatted(words, MAX_RSA_WORDS));
    }
    expect(',');
    BigInteger inverse =
        new BigInteger(token(HEX, "a number that starts with 0x").substring(2), 16);
    BigInteger modulus = number((int) words, Integer.SIZE);
    BigInteger rSquared = number((int) words, Integer.SIZE);
    expect('}');
    PublicKey key =
        KeyFactory.getInstance("RSA").generatePublic(new RSAPublicKeySpec(modulus, exponent));
    boolean hold =
        inverse.multiply(modulus).add(BigInteger.ONE).mod(WORD).signum() == 0
            && WORD.pow(2 * (int) words).mod(modulus).equals(rSquared);
    return new TrustedKey(key, digest, origin, hold);
  }

  private TrustedKey ecKey(String origin) throws InputException, GeneralSecurityException {
    long length = decimal();
    if (length != EC_COORDINATE_BYTES) {
      throw error("key length (%d) does not match expected size 32".formatted(length));
    }
    BigInteger x = number(EC_COORDINATE_BYTES, Byte.SIZE);
    BigInteger y = number(EC_COORDINATE_BYTES, Byte.SIZE);
    expect('}');
    AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
    parameters.init(new ECGenParameterSpec("secp256r1"));
    ECParameterSpec p256 = parameters.getParameterSpec(ECParameterSpec.class);
    BigInteger prime = ((ECFieldFp) p256.getCurve().getField()).getP();
    BigInteger right = x.pow(3).add(p256.getCurve().getA().multiply(x)).add(p256.getCurve().getB());
    if (y.pow(2).subtract(right).mod(prime).signum() != 0) {
      throw error("the point is not on the curve P-256");
    }
    PublicKey key =
        KeyFactory.getInstance("EC").generatePublic(new ECPublicKeySpec(new ECPoint(x, y), p256));
    return new TrustedKey(key, Digest.SHA_256, origin, true);
  }

  /** Reads a comma and a braced list of digits, the least significant first. */
  private BigInteger number(int digits, int bitsPerDigit) throws InputException {
    expect(',');
    BigInteger number = BigInteger.ZERO;
    for (int i = 0; i < digits; i++) {
      expect(i == 0 ? '{' : ',');
      long digit = decimal() & ((1L << bitsPerDigit) - 1);
      number = number.or(BigInteger.valueOf(digit).shiftLeft(i * bitsPerDigit));
    }
    expect('}');
    return number;
  }

  private long decimal() throws InputException {
    return Long.parseLong(token(DECIMAL, "a number"));
  }

  private String token(Pattern pattern, String expected) throws InputException {
    skipSpace();
    Matcher token = pattern.matcher(text).region(at, text.length());
    if (!token.lookingAt()) {
      throw error("expected " + expected);
    }
    at = token.end();
    return token.group();
  }

  private void expect(char punctuation) throws InputException {
    if (!accept(punctuation)) {
      throw error("expected '" + punctuation + "'");
    }
  }

  private boolean accept(char punctuation) {
    skipSpace();
    boolean found = at < text.length() && text.charAt(at) == punctuation;
    at += found ? 1 : 0;
    return found;
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private InputException error(String problem) {
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    int column = at - text.lastIndexOf('\n', at - 1);
    return new InputException(
        "%s:%d:%d: %s. Recovery would fail to load its keys."
            .formatted(name, line, column, problem));
  }
}
