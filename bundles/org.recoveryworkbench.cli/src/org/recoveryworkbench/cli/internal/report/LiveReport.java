package org.recoveryworkbench.cli.internal.report;

import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.event.RunListener;
import org.recoveryworkbench.engine.internal.run.RunResult;

/** Shows a run as it goes: recovery's screen on standard output, the rest on standard error. */
public final class LiveReport implements RunListener {
  private final Terminal terminal;
  private final boolean showsScreen;
  private final boolean showsLog;
  private final ProgressBar bar;
  private String stage = "";

  public LiveReport(Terminal terminal, boolean showsScreen, boolean showsLog) {
    this.terminal = terminal;
    this.showsScreen = showsScreen;
    this.showsLog = showsLog;
    this.bar = new ProgressBar(terminal);
  }

  @Override
  public void on(RunEvent event) {
    if (event instanceof RunEvent.Progressed progress) {
      bar.show(progress.fraction(), stage);
    } else if (event instanceof RunEvent.StageStarted started) {
      stage = started.name();
    } else if (event instanceof RunEvent.Printed line && showsScreen) {
      bar.clear();
      terminal.print(line.text());
    } else if (event instanceof RunEvent.Logged line && showsLog) {
      tell("log: " + line.text());
    } else if (event instanceof RunEvent.SideloadAwaited awaited) {
      tell(
          "Waiting on 127.0.0.1:%d. Run 'adb connect 127.0.0.1:%1$d', then 'adb sideload FILE'."
              .formatted(awaited.port()));
    } else if (event instanceof RunEvent.Noted note) {
      tell("note: " + note.text());
    } else if (event instanceof RunEvent.Warned warning) {
      tell("warning: " + RunResult.withLine(warning.text(), warning.line()));
    } else if (event instanceof RunEvent.Assumed assumption) {
      tell("assumption: " + RunResult.withLine(assumption.text(), assumption.line()));
    }
  }

  public void finish() {
    bar.clear();
  }

  private void tell(String line) {
    bar.clear();
    terminal.tell(line);
  }
}
