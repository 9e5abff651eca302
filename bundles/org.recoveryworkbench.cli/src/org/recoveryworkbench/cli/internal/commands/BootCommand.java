package org.recoveryworkbench.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.engine.internal.run.Action;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code rwb boot}. */
@Command(
    description =
        "Power on and follow what misc and /cache say. With arguments after '--', start recovery with them.")
public final class BootCommand extends RunSubcommand {
  @Parameters(index = "1..*", paramLabel = "RECOVERY_ARGS", description = "Such as --wipe_data.")
  List<String> recoveryArguments = new ArrayList<>();

  @Override
  Action action() {
    return new Action.Boot(recoveryArguments);
  }
}
