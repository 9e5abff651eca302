package org.recoveryworkbench.ui.internal.parts;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Puts values into words for the views. */
public final class Texts {
  private static final int LONGEST_SENTENCE = 400;

  private static final Pattern UNPRINTABLE = Pattern.compile("[\\x00\\p{Cs}]");

  private Texts() {}

  /** Replaces NULs and bytes that are not UTF-8, which the native widgets cannot take. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
  }

  /** Cuts a text that would push all else out of a view. */
  public static String shortened(String text) {
    return text.length() > LONGEST_SENTENCE ? text.substring(0, LONGEST_SENTENCE) + "…" : text;
  }

  public static String duration(long nanos) {
    long millis = TimeUnit.NANOSECONDS.toMillis(nanos);
    return millis < 1000 ? millis + " ms" : String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
  }

  /** Returns a link for a view's hint. */
  public static String link(String command, String words) {
    return "<a href=\"%s\">%s</a>".formatted(command, words);
  }
}
