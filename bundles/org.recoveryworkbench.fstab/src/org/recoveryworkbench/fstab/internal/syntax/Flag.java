package org.recoveryworkbench.fstab.internal.syntax;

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
}
