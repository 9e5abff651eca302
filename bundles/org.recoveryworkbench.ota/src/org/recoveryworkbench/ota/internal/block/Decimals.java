package org.recoveryworkbench.ota.internal.block;

import java.util.OptionalLong;

/** Reads the unsigned numbers of transfer lists. */
final class Decimals {
  private static final int MOST_DIGITS = 18;

  private Decimals() {}

  /** Returns empty unless the text is ASCII digits for a number up to {@code most}. */
  static OptionalLong parse(String text, long most) {
    if (text.isEmpty() || text.length() > MOST_DIGITS) {
      return OptionalLong.empty();
    }
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9') {
        return OptionalLong.empty();
      }
      value = value * 10 + digit - '0';
    }
    return value <= most ? OptionalLong.of(value) : OptionalLong.empty();
  }
}
