package org.recoveryworkbench.core.internal;

/** Counts things in words. */
public final class Plural {
  private Plural() {}

  /** Returns {@code 1 file} or {@code 3 files}, for a noun whose plural adds an s. */
  public static String of(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
