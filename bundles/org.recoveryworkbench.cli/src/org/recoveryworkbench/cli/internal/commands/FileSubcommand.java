package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.time.Clock;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.vfs.DeviceFiles;
import org.recoveryworkbench.engine.internal.vfs.FileTree;

/** A command on the files of a device's volumes. */
abstract class FileSubcommand extends DeviceSubcommand {
  @Override
  final Exit run(Device device, Terminal terminal) throws IOException {
    try (Disks disks = open(device);
        DeviceFiles files = new DeviceFiles(disks, Clock.systemUTC())) {
      run(files.tree(), terminal);
    }
    return Exit.SUCCESS;
  }

  Disks open(Device device) throws IOException {
    return device.inspect();
  }

  abstract void run(FileTree files, Terminal terminal) throws IOException;
}
