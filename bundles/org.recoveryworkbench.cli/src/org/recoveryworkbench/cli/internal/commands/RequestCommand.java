package org.recoveryworkbench.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.run.Action;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rwb request}. */
@Command(
    description =
        "Let the main system ask for recovery with the arguments after '--', then boot until the device settles.")
public final class RequestCommand extends RunSubcommand {
  @Parameters(index = "1..*", paramLabel = "RECOVERY_ARGS", description = "Such as --wipe_cache.")
  List<String> recoveryArguments = new ArrayList<>();

  @Option(names = "--cancel", description = "Withdraw a request that recovery has not seen yet.")
  boolean cancel;

  @Override
  Action action() throws InputException {
    if (cancel != recoveryArguments.isEmpty()) {
      throw new InputException("a request needs either arguments after '--', or --cancel.");
    }
    return cancel ? new Action.CancelRequest() : new Action.Request(recoveryArguments);
  }
}
