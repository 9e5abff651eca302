package org.recoveryworkbench.fstab.internal.vocabulary;

import java.util.List;
import java.util.regex.Pattern;

/** What may follow the name of a flag. The patterns include the {@code =}. */
public enum ValueForm {
  NONE("", "no value", ""),
  ANY("(=.*)?", "any value or none", ""),
  BOOLEAN("(=[01yYnN].*)?", "1, 0 or no value", ""),
  TEXT("=.+", "a value", "value"),
  NUMBER("=-?\\d{1,18}", "a decimal number", "number"),
  SIZE("=\\d{1,18}[kKmMgG]?", "a size such as 128M", "128M"),
  SHARE("=(\\d{1,18}|(100|\\d{1,2})%)", "a number of bytes or a percentage", "50%"),
  BLOCK("=\\d{1,18}", "a power of two of at least 4096", "4096"),
  PATH("=/.*", "a path", "/path"),
  KEY("=(footer|userdata|/.+)", "'footer' or the path of the key's device", "footer", "footer"),
  VOLD("=[^:]+:(auto|\\d+)", "LABEL:auto or LABEL:NUMBER", "sdcard:auto"),
  CHECKPOINT("=(block|fs)", "'block' or 'fs'", "fs", "block", "fs");

  private static final long SMALLEST_BLOCK = 4096;

  private final Pattern pattern;
  private final String description;
  private final String example;
  private final List<String> words;

  ValueForm(String pattern, String description, String example, String... words) {
    this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
    this.description = description;
    this.example = example;
    this.words = List.of(words);
  }

  /** Tells whether the text after a flag's name, such as {@code =128M} or nothing, is right. */
  public boolean accepts(String tail) {
    if (!pattern.matcher(tail).matches()) {
      return false;
    }
    return this != BLOCK || isBlockSize(Long.parseLong(tail.substring(1)));
  }

  /** Returns a value to propose; empty if the flag can stand alone. */
  public String example() {
    return example;
  }

  /** Returns the fixed words among the values. */
  public List<String> words() {
    return words;
  }

  private static boolean isBlockSize(long size) {
    return size >= SMALLEST_BLOCK && Long.bitCount(size) == 1;
  }

  @Override
  public String toString() {
    return description;
  }
}
