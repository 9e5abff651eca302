package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.storage.internal.block.RawImages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code rwb export}. */
@Command(description = "Write a partition as a raw image.")
public final class ExportCommand extends DeviceSubcommand {
  @Parameters(index = "1", paramLabel = "PARTITION", description = "Its name or mount point.")
  String name = "";

  @Parameters(index = "2", paramLabel = "FILE", description = "The image to write.")
  Path file = UNSET;

  @Override
  Exit run(Device device, Terminal terminal) throws IOException {
    try (Disks disks = device.inspect()) {
      Partition partition = disks.named(name);
      RawImages.export(partition.device(), file);
      terminal.tell(
          "Wrote %s (%s) to %s."
              .formatted(partition.name(), Sizes.describe(partition.size()), file));
    }
    return Exit.SUCCESS;
  }
}
