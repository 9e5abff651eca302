package org.recoveryworkbench.fstab.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.language.internal.Span;

/** One item of a list of flags, {@code name} or {@code name=value}, and where it starts. */
public record Flag(String text, int offset) {
  public String name() {
    return hasValue() ? text.substring(0, text.indexOf('=')) : text;
  }

  public Span span() {
    return Span.of(offset, text.length());
  }

  public Span nameSpan() {
    return Span.of(offset, name().length());
  }

  public boolean hasValue() {
    return text.contains("=");
  }

  /** Returns what follows the first {@code =}, without quotes; empty if there is none. */
  public String value() {
    return hasValue() ? text.substring(text.indexOf('=') + 1).replace("\"", "") : "";
  }

  /** Splits at a separator outside quotes, and leaves empty items out. */
  public List<Flag> split(char separator) {
    List<Flag> flags = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (text.charAt(i) == separator && !quoted)) {
        if (i > start) {
          flags.add(new Flag(text.substring(start, i), offset + start));
        }
        start = i + 1;
      } else if (text.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return flags;
  }
}
