package org.recoveryworkbench.engine.internal.updater.process;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.recoveryworkbench.core.internal.Release;

/** An updater's lines to recovery: commands, text for the screen, and the log. */
public final class Console {
  /** A script that writes this much without a line end gets one. */
  private static final int LONGEST_LOG_LINE = 64 * 1024;

  private final UpdaterOutput output;
  private final Release release;
  private final StringBuilder unfinished = new StringBuilder();

  Console(UpdaterOutput output, Release release) {
    this.output = output;
    this.release = release;
  }

  /** Sends a command. A line end inside it starts another command, as on a phone. */
  public void send(String command) {
    for (String line : command.split("\n", -1)) {
      output.pipe().accept(line);
    }
  }

  /** Shows a message on the screen. Mirrors uiPrint in updater/install.cpp. */
  public void print(String message) {
    for (String line : message.split("\n")) {
      if (!line.isEmpty()) {
        send("ui_print " + line);
        if (UpdaterTrait.ENDS_LINES.isIn(release)) {
          send("ui_print");
        }
      }
    }
    if (UpdaterTrait.ENDS_MESSAGES.isIn(release)) {
      send("ui_print");
    }
    if (UpdaterTrait.LOGS_PRINTS.isIn(release)) {
      log(message);
    }
  }

  /** Adds text to the log, and ends its line. */
  public void log(String text) {
    write(text.endsWith("\n") ? text : text + "\n");
  }

  /** Adds text to the log as it is. */
  public void write(String text) {
    int start = 0;
    for (int end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
      unfinished.append(text, start, end);
      endLine();
    }
    unfinished.append(text, start, text.length());
    if (unfinished.length() > LONGEST_LOG_LINE) {
      endLine();
    }
  }

  /** Hands over a last line of the log that has no line end. */
  public void flush() {
    if (!unfinished.isEmpty()) {
      endLine();
    }
  }

  /** Writes a number as {@code printf("%.Nf")} does. */
  public static String decimal(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    return new BigDecimal(value).setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
  }

  private void endLine() {
    output.log().accept(unfinished.toString());
    unfinished.setLength(0);
  }
}
