package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code rwb cat}. */
@Command(description = "Print a file of a device.")
public final class CatCommand extends FileSubcommand {
  @Parameters(index = "1", paramLabel = "PATH", description = "Such as /cache/recovery/last_log.")
  String path = "";

  @Override
  void run(FileTree files, Terminal terminal) throws IOException {
    files.read(path).stream().transferTo(terminal.out());
    if (terminal.out().checkError()) {
      throw new InputException("standard output could not take all of " + path + ".");
    }
  }
}
