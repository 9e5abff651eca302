package org.recoveryworkbench.engine.internal.check;

import java.util.List;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Span;

/** Makes the findings that concern a whole file, and so stand at its start. */
final class Findings {
  private Findings() {}

  static Finding of(Check check, Severity severity, String message) {
    return new Finding(check.code(), severity, Span.at(0), 1, 1, message, List.of());
  }

  static Finding error(Check check, String message) {
    return of(check, Severity.ERROR, message);
  }

  /** Says that some checks were left out, because what they need could not be read. */
  static Finding unreadable(Exception cause) {
    return of(
        Check.SETTINGS, Severity.WARNING, "Some checks are left out. " + Failures.describe(cause));
  }

  /** Returns an exception's message, ended so that another sentence can follow. */
  static String sentence(Exception cause) {
    String text = Failures.describe(cause);
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }
}
