package org.recoveryworkbench.storage.internal.fat;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names of DOS: eight and three characters in upper case, padded with blanks. */
final class ShortName {
  static final int SIZE = 11;

  private static final int BASE_SIZE = 8;
  private static final int LOWER_CASE_BASE = 0x08;
  private static final int LOWER_CASE_EXTENSION = 0x10;

  /** Stands for a first byte that would mark the entry as deleted. */
  private static final int ESCAPED_FIRST_BYTE = 0x05;

  private static final String ALLOWED = "A-Z0-9!#$%&'()@^_`{}~-";
  private static final Pattern EXACT =
      Pattern.compile("[%1$s]{1,8}(\\.[%1$s]{1,3})?".formatted(ALLOWED));
  private static final Pattern FORBIDDEN = Pattern.compile("[^" + ALLOWED + "]");

  private ShortName() {}

  /** Tells whether a name can be stored as it is, with no long name beside it. */
  static boolean isExact(String name) {
    return EXACT.matcher(name).matches();
  }

  /** Returns a short name for a long one, such as {@code UPDATE~1.ZIP} for the number 1. */
  static String alias(String name, int number) {
    int dot = name.lastIndexOf('.');
    String tail = "~" + number;
    String base = squeeze(dot > 0 ? name.substring(0, dot) : name, BASE_SIZE - tail.length());
    String extension = dot > 0 ? squeeze(name.substring(dot + 1), SIZE - BASE_SIZE) : "";
    return base + tail + (extension.isEmpty() ? "" : "." + extension);
  }

  /** Takes an {@linkplain #isExact exact} name. */
  static byte[] encode(String name) {
    String[] parts = (name + ".").split("\\.", -1);
    return (parts[0] + " ".repeat(BASE_SIZE - parts[0].length()) + parts[1] + "   ")
        .substring(0, SIZE)
        .getBytes(US_ASCII);
  }

  static String decode(byte[] stored, int caseBits) {
    byte[] bytes = stored.clone();
    bytes[0] = bytes[0] == ESCAPED_FIRST_BYTE ? (byte) Slots.DELETED : bytes[0];
    String text = new String(bytes, Charset.forName("IBM437"));
    String base = part(text.substring(0, BASE_SIZE), caseBits & LOWER_CASE_BASE);
    String extension = part(text.substring(BASE_SIZE), caseBits & LOWER_CASE_EXTENSION);
    return extension.isEmpty() ? base : base + "." + extension;
  }

  private static String part(String padded, int lowerCase) {
    return (lowerCase == 0 ? padded : padded.toLowerCase(Locale.ROOT)).stripTrailing();
  }

  private static String squeeze(String text, int length) {
    String upper = text.replace(" ", "").replace(".", "").toUpperCase(Locale.ROOT);
    String allowed = FORBIDDEN.matcher(upper).replaceAll("_");
    return allowed.substring(0, Math.min(length, allowed.length()));
  }
}
