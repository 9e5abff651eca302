import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs commands in the work folder, where {@code rwb} and {@code one_line} are defined. */
record Shell(Path launcher, Path folder) {
  private static final String FUNCTIONS =
      """
      set -e
      rwb() { "$RWB" "$@"; }
      one_line() { "$JAVA" -cp classes OneLine; }
      """;

  /** Runs a command that must succeed, and returns the seconds that it took. */
  double run(String command) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", FUNCTIONS + command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "RWB", launcher.toString(),
                "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "XDG_CONFIG_HOME", folder.resolve("config").toString()));
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(
          "'%s' ended with %d:%n%s".formatted(command, status, Files.readString(output)));
    }
    return seconds;
  }
}
