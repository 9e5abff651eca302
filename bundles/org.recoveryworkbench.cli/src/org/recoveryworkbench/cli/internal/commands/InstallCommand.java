package org.recoveryworkbench.cli.internal.commands;

import java.nio.file.Path;
import org.recoveryworkbench.engine.internal.run.Action;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rwb install}. */
@Command(
    description =
        "Request an update as the main system does, then boot until the device is back in the main system or stuck.")
public final class InstallCommand extends RunSubcommand {
  @Parameters(
      index = "1",
      paramLabel = "PACKAGE",
      description = "A zip, or an unpacked package folder.")
  Path source = UNSET;

  @Option(
      names = "--from",
      paramLabel = "WHERE",
      description = "Where the device finds the package: host (the default), cache or data.")
  Action.Placement placement = Action.Placement.HOST;

  @Override
  Action action() {
    return new Action.Install(source, placement);
  }
}
