package org.recoveryworkbench.cli.internal.report;

import org.recoveryworkbench.cli.internal.Terminal;

/** One line of standard error that is redrawn in place. It stays silent unless a person watches. */
public final class ProgressBar {
  private static final int WIDTH = 30;

  private final Terminal terminal;
  private String shown = "";

  public ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  public synchronized void show(double fraction, String label) {
    double bounded = Math.max(0, Math.min(1, fraction));
    int filled = (int) (bounded * WIDTH);
    String line =
        "["
            + "#".repeat(filled)
            + ".".repeat(WIDTH - filled)
            + "] "
            + (int) (bounded * 100)
            + "% "
            + label;
    if (terminal.interactive() && !line.equals(shown)) {
      terminal.err().print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())));
      shown = line;
    }
  }

  /** Wipes the line, so that other text can take its place. */
  public synchronized void clear() {
    if (!shown.isEmpty()) {
      terminal.err().print("\r" + " ".repeat(shown.length()) + "\r");
      shown = "";
    }
  }
}
