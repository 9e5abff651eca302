package org.recoveryworkbench.engine.internal.updater.program;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.updater.process.Storage;

/** A mode as {@code chmod} takes it: {@code 755}, or changes such as {@code u+x,go-w}. */
final class FileMode {
  private static final Pattern OCTAL = Pattern.compile("0*[0-7]{1,4}");
  private static final Pattern CHANGE = Pattern.compile("([ugoa]*)([-+=])([rwxXst]*)");
  private static final int EXECUTE = 0111;
  private static final int UMASK = 0022;

  private final String text;

  private FileMode(String text) {
    this.text = text;
  }

  static FileMode parse(String text) throws InputException {
    if (!OCTAL.matcher(text).matches()
        && !Stream.of(text.split(",", -1)).allMatch(CHANGE.asMatchPredicate())) {
      throw new InputException("'%s' is not a mode.".formatted(text));
    }
    return new FileMode(text);
  }

  int applyTo(int oldMode, boolean isFolder) {
    if (OCTAL.matcher(text).matches()) {
      return Integer.parseInt(text, 8);
    }
    int mode = oldMode;
    for (String change : text.split(",")) {
      MatchResult parts = CHANGE.matcher(change).results().findFirst().orElseThrow();
      int whose = parts.group(1).chars().map(FileMode::bitsOfUsers).reduce(0, (a, b) -> a | b);
      boolean runnable = isFolder || (mode & EXECUTE) != 0;
      int rights =
          parts
              .group(3)
              .chars()
              .map(right -> bitsOfRight(right, runnable))
              .reduce(0, (a, b) -> a | b);
      int bits = rights & (whose == 0 ? ~UMASK : whose);
      mode =
          switch (parts.group(2)) {
            case "+" -> mode | bits;
            case "-" -> mode & ~bits;
            default -> (whose == 0 ? 0 : mode & ~whose) | bits;
          };
    }
    return mode;
  }

  private static int bitsOfUsers(int letter) {
    return switch (letter) {
      case 'u' -> 04700;
      case 'g' -> 02070;
      case 'o' -> 01007;
      default -> Storage.PERMISSION_BITS;
    };
  }

  private static int bitsOfRight(int letter, boolean runnable) {
    return switch (letter) {
      case 'r' -> 0444;
      case 'w' -> 0222;
      case 'x' -> EXECUTE;
      case 'X' -> runnable ? EXECUTE : 0;
      case 's' -> 06000;
      default -> 01000;
    };
  }
}
