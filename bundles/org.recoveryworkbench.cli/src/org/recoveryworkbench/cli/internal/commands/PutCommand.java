package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code rwb put}. */
@Command(description = "Store a file on a device, making the folders that lead to it.")
public final class PutCommand extends FileSubcommand {
  @Parameters(index = "1", paramLabel = "FILE", description = "The file of this computer.")
  Path file = UNSET;

  @Parameters(
      index = "2",
      paramLabel = "PATH",
      description = "Its path on the device, or a folder there.")
  String path = "";

  @Override
  Disks open(Device device) throws IOException {
    return device.begin(Device.Changes.KEEP);
  }

  @Override
  void run(FileTree files, Terminal terminal) throws IOException {
    boolean intoFolder =
        path.endsWith("/") || files.status(path).filter(FileStatus::isDirectory).isPresent();
    String target = intoFolder ? MountTable.child(path, String.valueOf(file.getFileName())) : path;
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder; put its files one by one.");
    }
    try (InputStream content = Files.newInputStream(file)) {
      files.createDirectories(MountTable.parent(target), 0755);
      files.replace(target, content, 0644);
    }
    terminal.tell("Stored " + target + ".");
  }
}
