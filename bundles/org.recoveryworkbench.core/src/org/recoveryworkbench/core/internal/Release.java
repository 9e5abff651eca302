package org.recoveryworkbench.core.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Android releases that have a profile, oldest first.
 *
 * <p>What a release can do is data: each bundle declares its traits once, with the {@link Releases}
 * that have them, and asks for the trait instead of comparing releases.
 */
public enum Release {
  V2_1(2, 1, 7),
  V2_3(2, 3, 9),
  V4_1(4, 1, 16),
  V4_4(4, 4, 19),
  V5_0(5, 0, 21),
  V5_1(5, 1, 22),
  V6(6, 0, 23),
  V7_0(7, 0, 24),
  V7_1(7, 1, 25),
  V8_0(8, 0, 26),
  V8_1(8, 1, 27),
  V9(9, 0, 28),
  V10(10, 0, 29),
  V11(11, 0, 30);

  private static final Pattern NUMBER =
      Pattern.compile("(\\d{1,3})(?:\\.(\\d{1,3}))?(?:\\.\\d{1,3})*");

  private final int major;
  private final int minor;
  private final int sdkLevel;

  Release(int major, int minor, int sdkLevel) {
    this.major = major;
    this.minor = minor;
    this.sdkLevel = sdkLevel;
  }

  /** The profile for a release number, with a note when the number has no profile of its own. */
  public record Choice(Release release, Optional<String> note) {}

  /** Chooses the profile for a number such as {@code 6.0.1}: its own or the nearest earlier one. */
  public static Choice choose(String number) throws InputException {
    Matcher parts = NUMBER.matcher(number.strip());
    if (!parts.matches()) {
      throw new InputException(
          "'%s' is not an Android release. Use one of %s."
              .formatted(number, Arrays.toString(values())));
    }
    int major = Integer.parseInt(parts.group(1));
    int minor = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
    Release chosen = V2_1;
    for (Release release : values()) {
      if (release.major < major || (release.major == major && release.minor <= minor)) {
        chosen = release;
      }
    }
    if (chosen.major == major && chosen.minor == minor) {
      return new Choice(chosen, Optional.empty());
    }
    String note = "Android %s has no profile of its own; using that of %s.";
    return new Choice(chosen, Optional.of(note.formatted(number, chosen)));
  }

  /** Returns the newest release whose API level is at most {@code level}, else the oldest. */
  public static Release ofSdkLevel(int level) {
    Release chosen = V2_1;
    for (Release release : values()) {
      if (release.sdkLevel <= level) {
        chosen = release;
      }
    }
    return chosen;
  }

  public static Release latest() {
    return V11;
  }

  public int sdkLevel() {
    return sdkLevel;
  }

  /** Returns the number as users write it: {@code 4.4}, {@code 7.0}, {@code 10}. */
  @Override
  public String toString() {
    return name().substring(1).replace('_', '.');
  }
}
