package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.engine.internal.device.Device;
import picocli.CommandLine.Parameters;

/** A command whose first argument is an existing device. */
abstract class DeviceSubcommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DEVICE", description = "The device's folder.")
  Path folder = UNSET;

  @Override
  public final Exit run(Terminal terminal) throws IOException {
    return run(Device.open(folder), terminal);
  }

  abstract Exit run(Device device, Terminal terminal) throws IOException;
}
