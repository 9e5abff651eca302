package org.recoveryworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.recoveryworkbench.core.internal.Release;
import picocli.CommandLine.Option;

/**
 * A command of {@code rwb}. Picocli fills its annotated fields before it runs; a {@link Release}
 * field needs no converter. A field that picocli must fill starts with a harmless value, such as
 * {@link #UNSET}, to be non-null.
 */
public abstract class Subcommand {
  protected static final Path UNSET = Path.of("");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean helpRequested;

  /**
   * Takes the arguments of the command's plainest call, if these are such. That spares a quick
   * command picocli, which takes longer to start than it does to work.
   */
  protected boolean takesPlainCall(List<String> arguments) {
    return false;
  }

  /** Tells whether an argument can only be a file name, and no option. */
  protected static boolean isOperand(String argument) {
    return !argument.startsWith("-");
  }

  /**
   * Does the work.
   *
   * @throws IOException if input is unusable; its message is printed and the exit code is 2
   */
  public abstract Exit run(Terminal terminal) throws IOException;
}
