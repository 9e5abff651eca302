package org.recoveryworkbench.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.cli.internal.TerminalOperator;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rwb boot}. */
@Command(
    description =
        "Power on and follow what misc and /cache say. With arguments after '--', start recovery with them.")
public final class BootCommand extends RunSubcommand {
  @Parameters(index = "1..*", paramLabel = "RECOVERY_ARGS", description = "Such as --wipe_data.")
  List<String> recoveryArguments = new ArrayList<>();

  @Option(
      names = "--interactive",
      description = "Work recovery's menu from the keyboard. With no arguments, start at the menu.")
  boolean interactive;

  @Override
  Action action() {
    return interactive && recoveryArguments.isEmpty()
        ? new Action.Menu()
        : new Action.Boot(recoveryArguments);
  }

  @Override
  RunSettings adjust(RunSettings settings, Terminal terminal) {
    return interactive
        ? settings.withBoot(
            settings.boot().withOperator(new TerminalOperator(terminal)).withSideloadPort(0))
        : settings;
  }
}
