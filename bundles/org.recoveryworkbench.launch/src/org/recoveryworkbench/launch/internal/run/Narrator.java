package org.recoveryworkbench.launch.internal.run;

import java.io.IOException;
import java.util.OptionalLong;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.engine.internal.changes.DiskChanges;
import org.recoveryworkbench.engine.internal.changes.PartitionChanges;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.event.RunListener;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;

/** Writes what happens in a run to its transcript. */
final class Narrator implements RunListener {
  private final Transcript transcript;
  private boolean tellsOfKeys;

  Narrator(Transcript transcript, boolean takesKeys) {
    tellsOfKeys = takesKeys;
    this.transcript = transcript;
  }

  @Override
  public void on(RunEvent event) {
    if (event instanceof RunEvent.Printed line) {
      transcript.add(Transcript.Kind.OUTPUT, line.text());
    } else if (event instanceof RunEvent.Noted note) {
      note(note.text());
    } else if (event instanceof RunEvent.Warned warning) {
      remark("warning: ", warning.text(), warning.line());
    } else if (event instanceof RunEvent.Assumed assumption) {
      remark("assumption: ", assumption.text(), assumption.line());
    } else if (event instanceof RunEvent.SideloadAwaited awaited) {
      note(
          "Waiting for a package. Run 'adb connect 127.0.0.1:%d', then 'adb sideload FILE'."
              .formatted(awaited.port()));
    } else if (event instanceof RunEvent.ScreenChanged changed
        && changed.screen().awaitsKey()
        && tellsOfKeys) {
      tellsOfKeys = false;
      note("Recovery waits for keys. Press them in the Screen view.");
    }
  }

  void conclude(RunResult result, Run run) throws IOException {
    RunSettings settings = run.settings();
    OptionalLong cutAt = settings.faults().powerCutAt();
    boolean ranToItsEnd = result.succeeded() || result.outcome() == RunResult.Outcome.ERROR;
    if (ranToItsEnd && cutAt.orElse(0) > result.writes()) {
      note(
          "The power was not cut: the run has only %s."
              .formatted(Plural.of(result.writes(), "write")));
    }
    Transcript.Kind kind =
        switch (result.outcome()) {
          case SUCCESS -> Transcript.Kind.OUTPUT;
          case ERROR -> Transcript.Kind.FAILURE;
          case POWER_CUT, CANCELLED -> Transcript.Kind.WARNING;
        };
    if (!transcript.text().isEmpty()) {
      transcript.add(Transcript.Kind.OUTPUT, "");
    }
    if (result.outcome() != RunResult.Outcome.CANCELLED) {
      for (PartitionChanges changes : run.inspect(DiskChanges::of)) {
        transcript.add(Transcript.Kind.NOTE, "  " + changes.name() + ": " + changes.summary());
      }
    }
    transcript.add(kind, result.verdict());
    transcript.add(
        Transcript.Kind.NOTE,
        settings.changes() == Device.Changes.KEEP
            ? "The device keeps the changes."
            : "The run was on a snapshot, so its changes are not kept.");
  }

  private void note(String text) {
    transcript.add(Transcript.Kind.NOTE, "note: " + text);
  }

  private void remark(String prefix, String text, int line) {
    transcript.add(Transcript.Kind.WARNING, prefix + RunResult.withLine(text, line));
  }
}
