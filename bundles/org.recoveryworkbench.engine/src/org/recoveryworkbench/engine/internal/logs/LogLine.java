package org.recoveryworkbench.engine.internal.logs;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * One line of a log.
 *
 * @param number counted from 1
 * @param time the seconds since recovery started, as written; empty before Android 7.0
 * @param text the line without its time
 * @param explanation what the line's code or message means, where that is known
 * @param scriptLine the line of the updater-script that the text names
 */
public record LogLine(
    int number,
    String time,
    String text,
    Level level,
    Optional<String> explanation,
    OptionalInt scriptLine) {
  /** How much a line matters, least first. */
  public enum Level {
    /** One of the hundreds of properties that recovery lists as it starts. */
    PROPERTY,
    INFO,
    WARNING,
    ERROR
  }

  LogLine from(int writer) {
    return writer == 0 || scriptLine.isPresent()
        ? this
        : new LogLine(number, time, text, level, explanation, OptionalInt.of(writer));
  }
}
