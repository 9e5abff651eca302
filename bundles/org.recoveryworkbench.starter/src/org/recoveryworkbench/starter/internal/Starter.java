package org.recoveryworkbench.starter.internal;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the workbench in a Java process of its own, and again whenever it asks for that: after
 * Restart, an installation or Switch Workspace.
 */
public final class Starter {
  /** {@code IApplication.EXIT_RESTART}: start again with the same arguments. */
  private static final int RESTART = 23;

  /** {@code IApplication.EXIT_RELAUNCH}: start again with the arguments that were left behind. */
  private static final int RELAUNCH = 24;

  private static final String WORKSPACE_OPTION = "-data";

  private final Path ownJar;
  private final Path home;

  private Starter(Path ownJar) {
    this.ownJar = ownJar;
    this.home = ownJar.getParent().getParent();
  }

  /** Takes an optional workspace folder, then options for Eclipse. */
  public static void main(String[] words) throws InterruptedException, URISyntaxException {
    List<String> arguments = new ArrayList<>(List.of(words));
    if (!arguments.isEmpty() && !arguments.get(0).startsWith("-")) {
      arguments.add(0, WORKSPACE_OPTION);
    } else if (!arguments.contains(WORKSPACE_OPTION)) {
      arguments.addAll(
          List.of(
              WORKSPACE_OPTION,
              Path.of(System.getProperty("user.home"), "recovery-workspace").toString()));
    }
    Path jar = Path.of(Starter.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try {
      System.exit(new Starter(jar).runUntilClosed(arguments));
    } catch (IOException e) {
      System.err.println("Recovery Workbench cannot start: " + e.getMessage());
      System.exit(2);
    }
  }

  private int runUntilClosed(List<String> arguments) throws IOException, InterruptedException {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
    Path exitData = Files.createTempFile("recovery-workbench", ".txt");
    exitData.toFile().deleteOnExit();
    while (true) {
      int status = new ProcessBuilder(command(exitData, arguments)).inheritIO().start().waitFor();
      if (status != RESTART && status != RELAUNCH) {
        return status;
      }
      List<String> asked = Files.readAllLines(exitData);
      int option = asked.lastIndexOf(WORKSPACE_OPTION);
      if (option >= 0 && option + 1 < asked.size()) {
        arguments.set(arguments.indexOf(WORKSPACE_OPTION) + 1, asked.get(option + 1));
      }
    }
  }

  private List<String> command(Path exitData, List<String> arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java));
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Recovery Workbench"));
    }
    command.add(
        "-Drwb.examples="
            + System.getProperty("rwb.examples", home.resolve("examples").toString()));
    // The workbench offers no relaunch unless a launcher has told it these two.
    command.addAll(List.of("-Declipse.vm=" + java, "-Declipse.vmargs="));
    command.add("-Dlog4j.configuration=" + Starter.class.getResource("log4j.properties"));
    String options = System.getenv("RWB_JAVA_OPTS");
    if (options != null && !options.isBlank()) {
      command.addAll(List.of(options.strip().split("\\s+")));
    }
    command.addAll(
        List.of(
            "-cp",
            equinoxLauncher() + File.pathSeparator + ownJar,
            Session.class.getName(),
            exitData.toString()));
    command.addAll(arguments);
    return command;
  }

  private Path equinoxLauncher() throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(ownJar.getParent(), "org.eclipse.equinox.launcher_*.jar")) {
      for (Path jar : jars) {
        return jar;
      }
    }
    throw new IOException(ownJar.getParent() + " is incomplete. Unpack the archive again.");
  }
}
