package org.recoveryworkbench.cli.internal;

import com.google.gson.JsonElement;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.HexFormat;
import org.recoveryworkbench.core.internal.ByteText;

/**
 * The streams of one call. Results go to {@code out}; progress and diagnostics go to {@code err}.
 *
 * @param interactive whether a person is watching, so that a line may be redrawn
 */
public record Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
  /** Prints a line of the result. */
  public void print(String line) {
    out.println(plain(line));
  }

  /** Prints a line of progress or diagnosis. */
  public void tell(String line) {
    err.println(plain(line));
  }

  public void note(String text) {
    tell("note: " + text);
  }

  /** Prints the one value that is the whole result under {@code --json}. */
  public void printJson(JsonElement value) {
    out.println(value);
  }

  /** Shows control characters as escapes, so that a package's text cannot steer the terminal. */
  private static String plain(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (ByteText.isEscapedByte(c) || (Character.isISOControl(c) && c != '\n' && c != '\t')) {
        shown.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }
}
