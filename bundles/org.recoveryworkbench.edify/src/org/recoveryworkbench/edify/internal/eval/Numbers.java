package org.recoveryworkbench.edify.internal.eval;

import java.util.OptionalLong;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/** Reads integers as an updater's C code does. */
public final class Numbers {
  /** The releases whose functions use ParseInt, and so refuse what is not wholly a number. */
  public static final Releases STRICT = Releases.since(Release.V8_0);

  /**
   * What strtoll found: the value, saturated on overflow, and the index after its last digit (0 if
   * it has none).
   */
  public record Prefix(long value, int end, boolean overflowed) {}

  private Numbers() {}

  /** Mirrors android::base::ParseInt: the whole text, in decimal or with 0x. */
  public static OptionalLong strict(String text) {
    Prefix number = prefix(text, hasHexMark(text, afterSpace(text)) ? 16 : 10);
    boolean whole = number.end() > 0 && number.end() == text.length() && !number.overflowed();
    return whole ? OptionalLong.of(number.value()) : OptionalLong.empty();
  }

  /**
   * Mirrors strtoll. With radix 0, a leading {@code 0x} means hex and a leading {@code 0} octal.
   */
  public static Prefix prefix(String text, int radix) {
    int at = afterSpace(text);
    boolean negative = text.startsWith("-", at);
    if (negative || text.startsWith("+", at)) {
      at++;
    }
    int base = radix;
    if ((radix == 0 || radix == 16) && hasHexMark(text, at)) {
      base = 16;
      at += 2;
    } else if (radix == 0) {
      base = text.startsWith("0", at) ? 8 : 10;
    }
    int end = at;
    while (isDigit(text, end, base)) {
      end++;
    }
    if (end == at) {
      return new Prefix(0, 0, false);
    }
    try {
      return new Prefix(
          Long.parseLong((negative ? "-" : "") + text.substring(at, end), base), end, false);
    } catch (NumberFormatException overflow) {
      return new Prefix(negative ? Long.MIN_VALUE : Long.MAX_VALUE, end, true);
    }
  }

  /** Returns the number that {@code less_than_int} of this release sees, if it sees one. */
  public static OptionalLong comparable(String text, Release release) {
    if (STRICT.contains(release)) {
      return strict(text);
    }
    Prefix number = prefix(text, 10);
    return number.end() > 0 && number.end() == text.length()
        ? OptionalLong.of(number.value())
        : OptionalLong.empty();
  }

  private static boolean hasHexMark(String text, int at) {
    return text.regionMatches(true, at, "0x", 0, 2) && isDigit(text, at + 2, 16);
  }

  private static boolean isDigit(String text, int at, int base) {
    return at < text.length()
        && text.charAt(at) < 0x80
        && Character.digit(text.charAt(at), base) >= 0;
  }

  private static int afterSpace(String text) {
    int at = 0;
    while (at < text.length() && " \t\n\r\f\u000B".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
