package org.recoveryworkbench.core.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes byte counts. Units are powers of 1024. */
public final class Sizes {
  public static final long KIB = 1L << 10;
  public static final long MIB = 1L << 20;
  public static final long GIB = 1L << 30;

  private static final String UNITS = "KMGT";
  private static final Pattern SIZE =
      Pattern.compile("(\\d+) ?(?:([KMGT])(?:i?B)?)?", Pattern.CASE_INSENSITIVE);

  private Sizes() {}

  /** Reads {@code 4096}, {@code 16M} or {@code 2GiB}. */
  public static long parse(String text) throws InputException {
    Matcher size = SIZE.matcher(text.strip());
    if (!size.matches()) {
      throw new InputException(
          "'%s' is not a size. Write bytes, or a whole number with K, M or G.".formatted(text));
    }
    String unit = size.group(2);
    int power = unit == null ? 0 : UNITS.indexOf(unit.toUpperCase(Locale.ROOT)) + 1;
    try {
      return Math.multiplyExact(Long.parseLong(size.group(1)), 1L << (10 * power));
    } catch (ArithmeticException | NumberFormatException e) {
      throw new InputException("'%s' is too large for a size.".formatted(text), e);
    }
  }

  /** Returns the shortest text that {@link #parse} reads back exactly. */
  public static String exact(long bytes) {
    int power = bytes == 0 ? 0 : Math.min(Long.numberOfTrailingZeros(bytes) / 10, UNITS.length());
    return power == 0 ? Long.toString(bytes) : (bytes >> (10 * power)) + unit(power);
  }

  /** Returns a rounded size for people: {@code 512 bytes}, {@code 16 MiB}, {@code 1.5 GiB}. */
  public static String describe(long bytes) {
    if (bytes < KIB) {
      return bytes == 1 ? "1 byte" : bytes + " bytes";
    }
    int power = Math.min((63 - Long.numberOfLeadingZeros(bytes)) / 10, UNITS.length());
    long tenths = Math.round(bytes * 10.0 / (1L << (10 * power)));
    return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10) + " " + unit(power) + "iB";
  }

  private static String unit(int power) {
    return UNITS.substring(power - 1, power);
  }
}
