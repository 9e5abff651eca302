package org.recoveryworkbench.cli.internal.report;

import java.io.IOException;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.engine.internal.changes.DiskChanges;
import org.recoveryworkbench.engine.internal.changes.PartitionChanges;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;

/** The few lines that close a run in the terminal. */
public final class RunSummary {
  private RunSummary() {}

  public static void print(RunResult result, Disks disks, RunSettings settings, Terminal terminal)
      throws IOException {
    terminal.print("");
    for (PartitionChanges partition : DiskChanges.of(disks)) {
      terminal.print("  " + partition.name() + ": " + partition.summary());
    }
    terminal.print(result.verdict());
    if (settings.changes() == Device.Changes.DISCARD) {
      terminal.print("The changes were discarded.");
    } else if (result.outcome() == RunResult.Outcome.POWER_CUT) {
      terminal.print(
          "To carry on from what is stored: rwb boot "
              + shellWord(disks.device().folder().toString()));
    }
  }

  /** Quotes a path, so that the command can be pasted into a shell. */
  private static String shellWord(String text) {
    return text.matches("[\\w./@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
