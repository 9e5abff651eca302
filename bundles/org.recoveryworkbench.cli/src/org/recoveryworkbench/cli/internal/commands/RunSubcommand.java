package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.cli.internal.report.LiveReport;
import org.recoveryworkbench.cli.internal.report.RunJson;
import org.recoveryworkbench.cli.internal.report.RunSummary;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that carries out one run of a device and reports it. */
abstract class RunSubcommand extends DeviceSubcommand {
  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(names = "--discard", description = "Run on a snapshot, and leave the device as it was.")
  boolean discard;

  @Option(
      names = "--power-cut",
      paramLabel = "N",
      description = "Cut the power at the Nth write boundary.")
  @Nullable
  Long powerCut;

  @Option(names = "--log", description = "Show recovery's log as it is written.")
  boolean showsLog;

  @Mixin RunOptions options = new RunOptions();

  abstract Action action() throws InputException;

  /** Lets a command add to what the shared options say. */
  RunSettings adjust(RunSettings settings, Terminal terminal) throws IOException {
    return settings;
  }

  @Override
  final Exit run(Device device, Terminal terminal) throws IOException {
    RunSettings settings = adjust(settings(device), terminal);
    try (Run run = Run.prepare(device, settings)) {
      LiveReport live = new LiveReport(terminal, !json, showsLog);
      run.addListener(live);
      RunResult result;
      try {
        result = run.execute(action());
      } finally {
        live.finish();
      }
      return run.inspect(disks -> report(result, disks, settings, terminal));
    }
  }

  private RunSettings settings(Device device) throws IOException {
    RunSettings settings =
        options
            .settings(device)
            .withChanges(discard ? Device.Changes.DISCARD : Device.Changes.KEEP);
    Long boundary = powerCut;
    if (boundary == null) {
      return settings;
    }
    if (boundary < 1) {
      throw new InputException("--power-cut counts write boundaries from 1.");
    }
    return settings.withFaults(settings.faults().withPowerCutAt(boundary));
  }

  private Exit report(RunResult result, Disks disks, RunSettings settings, Terminal terminal)
      throws IOException {
    if (powerCut != null && result.outcome() != RunResult.Outcome.POWER_CUT) {
      terminal.note(
          "The power was not cut: the run has only %d write boundaries."
              .formatted(result.writes()));
    }
    if (json) {
      terminal.printJson(RunJson.of(result, disks));
    } else {
      RunSummary.print(result, disks, settings, terminal);
    }
    return switch (result.outcome()) {
      case SUCCESS -> Exit.SUCCESS;
      case ERROR -> Exit.FAILED;
      case POWER_CUT -> Exit.POWER_CUT;
      case CANCELLED -> Exit.INTERRUPTED;
    };
  }
}
