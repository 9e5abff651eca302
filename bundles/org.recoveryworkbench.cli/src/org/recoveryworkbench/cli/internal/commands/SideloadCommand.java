package org.recoveryworkbench.cli.internal.commands;

import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rwb sideload}. */
@Command(
    description =
        "Start recovery, wait on 127.0.0.1 for 'adb sideload', and install what it sends.")
public final class SideloadCommand extends RunSubcommand {
  private static final int LAST_PORT = 65535;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port for 'adb connect'. The default, 0, is any free one.")
  int port;

  @Override
  Action action() {
    return new Action.Sideload();
  }

  @Override
  RunSettings adjust(RunSettings settings, Terminal terminal) throws InputException {
    if (port < 0 || port > LAST_PORT) {
      throw new InputException(
          "--port takes a number from 0 to %d, not %d.".formatted(LAST_PORT, port));
    }
    return settings.withBoot(settings.boot().withSideloadPort(port));
  }
}
