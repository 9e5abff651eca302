package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Rwb;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import picocli.CommandLine.Command;

/** {@code rwb demo}. It works on a throw-away copy, and shows the commands that it stands for. */
@Command(description = "Install an example package on a new example device, with no display.")
public final class DemoCommand extends Subcommand {
  private static final String EXAMPLE = "full-block-ota";

  /** Returns the folder of examples, which the start script names. */
  static Path examples() {
    return Path.of(System.getProperty("rwb.examples", "examples"));
  }

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Path example = examples().resolve(EXAMPLE);
    Path work = Files.createTempDirectory("rwb-demo");
    try {
      Path device = Files.createDirectory(work.resolve("device"));
      for (String name : List.of(DescriptionFile.NAME, "recovery.fstab")) {
        Files.copy(example.resolve("device").resolve(name), device.resolve(name));
      }
      String source = example.resolve("package").toString();
      String zip = work.resolve("update.zip").toString();
      List<List<String>> steps =
          List.of(
              List.of("check", source),
              List.of("pack", source, "-o", zip),
              List.of("install", device.toString(), zip),
              List.of("cat", device.toString(), "/cache/recovery/last_install"),
              List.of("bcb", device.toString()));
      for (List<String> step : steps) {
        terminal.print(
            "$ rwb "
                + String.join(" ", step)
                    .replace(work + work.getFileSystem().getSeparator(), "")
                    .replace(examples().toString(), "examples"));
        Exit exit = new Rwb(terminal).run(step);
        if (exit != Exit.SUCCESS) {
          return exit;
        }
        terminal.print("");
      }
      terminal.print(
          "The device was a throw-away one. 'rwb device create --help' shows how to make yours.");
      return Exit.SUCCESS;
    } finally {
      Folders.delete(work);
    }
  }
}
