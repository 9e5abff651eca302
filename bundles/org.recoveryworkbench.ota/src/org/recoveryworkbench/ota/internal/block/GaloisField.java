package org.recoveryworkbench.ota.internal.block;

/** Arithmetic in GF(256) with the polynomial 0x11D and the generator 2, as libfec sets it up. */
final class GaloisField {
  /** The number of elements other than zero, and so the length of a code word. */
  static final int ORDER = 255;

  private static final int POLYNOMIAL = 0x11D;

  private final int[] powers = new int[ORDER];
  private final int[] logarithms = new int[ORDER + 1];

  GaloisField() {
    int value = 1;
    for (int exponent = 0; exponent < ORDER; exponent++) {
      powers[exponent] = value;
      logarithms[value] = exponent;
      value = value << 1 ^ (value >= 0x80 ? POLYNOMIAL : 0);
    }
  }

  int power(int exponent) {
    return powers[exponent % ORDER];
  }

  int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : power(logarithms[a] + logarithms[b]);
  }

  /** Returns the exponent that gives {@code a / b}; neither may be zero. */
  int logarithmOfQuotient(int a, int b) {
    return (logarithms[a] - logarithms[b] + ORDER) % ORDER;
  }

  /** Returns the product of {@code factor} with each byte value. */
  byte[] timesTable(int factor) {
    byte[] table = new byte[ORDER + 1];
    for (int value = 0; value <= ORDER; value++) {
      table[value] = (byte) multiply(value, factor);
    }
    return table;
  }
}
