package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code rwb ide}. The start script of a checkout builds the workbench and says where it is. */
@Command(description = "Open the workbench. A new workspace holds the examples.")
public final class IdeCommand extends Subcommand {
  private static final String STARTER = "org.recoveryworkbench.starter_";

  @Parameters(
      arity = "0..1",
      paramLabel = "WORKSPACE",
      description = "Its folder. Default: recovery-workspace in your home folder.")
  @Nullable
  Path workspace;

  @Override
  public Exit run(Terminal terminal) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-Drwb.examples=" + DemoCommand.examples(),
                "-jar",
                starter().toString()));
    Path chosen = workspace;
    if (chosen != null) {
      command.add(chosen.toAbsolutePath().toString());
    }
    if (System.getProperty("os.name").equals("Linux")
        && System.getenv("DISPLAY") == null
        && System.getenv("WAYLAND_DISPLAY") == null) {
      throw new InputException(
          "there is no display to open the workbench on. 'rwb demo' needs none.");
    }
    Process workbench = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
    return workbench.onExit().join().exitValue() == 0 ? Exit.SUCCESS : Exit.FAILED;
  }

  private static Path starter() throws IOException {
    String home = System.getenv("RWB_WORKBENCH");
    if (home == null) {
      throw new InputException(
          "the workbench is an archive of its own. Unpack it and start recovery-workbench, or set RWB_WORKBENCH to its folder.");
    }
    Path plugins = Path.of(home, "plugins");
    return Folders.names(plugins).stream()
        .filter(name -> name.startsWith(STARTER))
        .map(plugins::resolve)
        .findFirst()
        .orElseThrow(
            () -> new InputException("RWB_WORKBENCH is " + home + ", which holds no workbench."));
  }
}
