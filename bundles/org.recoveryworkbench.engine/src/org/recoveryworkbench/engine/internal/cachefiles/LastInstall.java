package org.recoveryworkbench.engine.internal.cachefiles;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.engine.internal.logs.ErrorCodes;

/**
 * {@code /cache/recovery/last_install}: the outcome of the latest install.
 *
 * @param path the package as recovery was given it
 * @param details the lines that follow from Android 7.0, such as {@code error: 21}
 */
public record LastInstall(String path, boolean succeeded, List<Detail> details) {
  /** A {@code key: value} line. A line of any other form is all key. */
  public record Detail(String key, String value) {
    public static Detail parse(String line) {
      int colon = line.indexOf(':');
      return colon < 0
          ? new Detail(line.strip(), "")
          : new Detail(line.substring(0, colon).strip(), line.substring(colon + 1).strip());
    }

    public OptionalInt number() {
      return value.matches("-?\\d{1,9}")
          ? OptionalInt.of(Integer.parseInt(value))
          : OptionalInt.empty();
    }

    /** Explains an error, cause or uncrypt code; empty for any other line. */
    public Optional<String> explanation() {
      return number().isEmpty() ? Optional.empty() : ErrorCodes.explain(key, number().getAsInt());
    }
  }

  /** Returns empty for the empty file that a run with no install leaves. */
  public static Optional<LastInstall> parse(byte[] bytes) {
    List<String> lines = SavedText.decode(bytes).lines();
    if (lines.stream().allMatch(String::isBlank)) {
      return Optional.empty();
    }
    boolean succeeded = lines.size() > 1 && lines.get(1).strip().equals("1");
    List<Detail> details =
        lines.stream().skip(2).filter(line -> !line.isBlank()).map(Detail::parse).toList();
    return Optional.of(new LastInstall(lines.get(0), succeeded, details));
  }

  public Optional<Detail> detail(String key) {
    return details.stream().filter(detail -> detail.key().equals(key)).findFirst();
  }
}
