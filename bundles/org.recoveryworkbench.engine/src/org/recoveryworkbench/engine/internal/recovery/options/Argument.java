package org.recoveryworkbench.engine.internal.recovery.options;

import java.util.Optional;

/**
 * One argument as recovery understands it.
 *
 * @param text as it was written, with a value that came as the next argument
 * @param option empty if recovery skips the argument
 * @param problem why it is skipped, or why it will not do what was meant
 */
public record Argument(
    String text, Optional<RecoveryOption> option, String value, Optional<String> problem) {
  static Argument skipped(String text, String why) {
    return new Argument(
        text, Optional.empty(), "", Optional.of("Recovery skips '%s': %s".formatted(text, why)));
  }

  /** Tells whether recovery logs "Invalid command argument" for it. */
  public boolean isInvalid() {
    return option.isEmpty() && text.startsWith("-");
  }

  /** Says what the argument does, or what is wrong with it. */
  public String meaning() {
    return problem.orElseGet(() -> option.map(RecoveryOption::effect).orElse(""));
  }
}
