package org.recoveryworkbench.language.internal;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
  /** A phone would fail. */
  ERROR,
  /** A phone would carry on, probably not as the author meant. */
  WARNING,
  INFO;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
