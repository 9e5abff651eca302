package org.recoveryworkbench.cli.internal.commands;

import org.recoveryworkbench.engine.internal.run.Action;
import picocli.CommandLine.Command;

/** {@code rwb wipe}. */
@Command(
    description =
        "Request a factory reset as the main system does, then boot until the device settles.")
public final class WipeCommand extends RunSubcommand {
  @Override
  Action action() {
    return new Action.FactoryReset();
  }
}
