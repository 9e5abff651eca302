package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Device;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rwb device}: the commands that manage a device folder. */
@Command(
    description = "Make, show, snapshot and reset virtual devices.",
    subcommands = {
      DeviceCreateCommand.class,
      DeviceShowCommand.class,
      DeviceCommand.Snapshot.class,
      DeviceCommand.Restore.class,
      DeviceCommand.Reset.class
    })
public final class DeviceCommand extends Subcommand {
  @Override
  public Exit run(Terminal terminal) throws InputException {
    throw new InputException(
        "'rwb device' needs one of create, show, snapshot, restore and reset.");
  }

  @Command(
      name = "snapshot",
      description = "Save the device's state under a name. This copies nothing.")
  static final class Snapshot extends DeviceSubcommand {
    @Parameters(index = "1", paramLabel = "NAME", description = "The snapshot's name.")
    String name = "";

    @Option(names = "--delete", description = "Delete the snapshot instead.")
    boolean delete;

    @Override
    Exit run(Device device, Terminal terminal) throws IOException {
      if (delete) {
        device.deleteSnapshot(name);
      } else {
        device.takeSnapshot(name);
      }
      terminal.print("%s snapshot '%s'.".formatted(delete ? "Deleted" : "Saved", name));
      return Exit.SUCCESS;
    }
  }

  @Command(name = "restore", description = "Return to a snapshot, dropping all changes since.")
  static final class Restore extends DeviceSubcommand {
    @Parameters(index = "1", paramLabel = "NAME", description = "The snapshot's name.")
    String name = "";

    @Override
    Exit run(Device device, Terminal terminal) throws IOException {
      device.restoreSnapshot(name);
      terminal.print("Restored snapshot '%s'.".formatted(name));
      return Exit.SUCCESS;
    }
  }

  @Command(
      name = "reset",
      description = "Return every partition to what the description says. Snapshots stay.")
  static final class Reset extends DeviceSubcommand {
    @Override
    Exit run(Device device, Terminal terminal) throws IOException {
      device.reset();
      terminal.print("Reset " + device.folder() + ".");
      return Exit.SUCCESS;
    }
  }
}
