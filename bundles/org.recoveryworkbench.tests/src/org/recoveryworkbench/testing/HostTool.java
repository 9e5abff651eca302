package org.recoveryworkbench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A program of the host that serves as an oracle: e2fsck, debugfs, openssl, adb. */
public record HostTool(Path executable) {
  /** How a program ended, with all that it printed on both streams. */
  public record Result(int status, String output) {}

  /** Finds a tool. Without it the test is skipped, or fails where {@code CI} is set. */
  public static HostTool named(String name) {
    List<String> folders =
        new ArrayList<>(List.of(System.getenv("PATH").split(File.pathSeparator)));
    folders.addAll(List.of("/usr/sbin", "/sbin"));
    for (String folder : folders) {
      if (Files.isExecutable(Path.of(folder, name))) {
        return new HostTool(Path.of(folder, name));
      }
    }
    assertNull(System.getenv("CI"), name + " is not installed");
    return abort(name + " is not installed");
  }

  public ProcessBuilder command(Object... arguments) {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  public Result run(Object... arguments) throws IOException, InterruptedException {
    Process process = command(arguments).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), output);
  }

  /** Runs the tool, asserts that it succeeds and returns what it printed. */
  public String check(Object... arguments) throws IOException, InterruptedException {
    Result result = run(arguments);
    assertEquals(0, result.status(), () -> executable + " failed:\n" + result.output());
    return result.output();
  }
}
