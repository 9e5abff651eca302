package org.recoveryworkbench.engine.internal.run;

import java.util.OptionalInt;

/**
 * Why a run failed.
 *
 * @param message the cause in the user's terms, with what to do where that is known
 * @param code the number that a phone records as {@code error:} in last_install
 * @param line the line of the updater-script
 */
public record Failure(String message, OptionalInt code, OptionalInt line) {
  public static Failure of(String message) {
    return new Failure(message, OptionalInt.empty(), OptionalInt.empty());
  }

  public static Failure of(String message, int code) {
    return new Failure(message, OptionalInt.of(code), OptionalInt.empty());
  }
}
