package org.recoveryworkbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.core.internal.Version;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code rwb} program: finds the command, runs it and turns failures into messages. */
public final class Rwb {
  private final Terminal terminal;

  public Rwb(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    configureLibraries();
    // Java 17 would encode by the locale, which under most CI systems knows only ASCII.
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    Terminal terminal = new Terminal(System.in, out, err, System.console() != null);
    System.exit(new Rwb(terminal).run(List.of(arguments)).code());
  }

  static void configureLibraries() {
    // Picocli would search the class path for Groovy and for types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    // JNA would start ldconfig to list the libraries, and make a folder in the user's cache.
    System.setProperty("jna.platform.library.path", "");
    System.setProperty("jna.tmpdir", System.getProperty("java.io.tmpdir"));
  }

  public Exit run(List<String> arguments) {
    if (arguments.isEmpty()) {
      terminal.err().println(Commands.overview());
      return Exit.UNUSABLE;
    }
    String first = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    switch (first) {
      case "help", "-h", "--help":
        if (!rest.isEmpty()) {
          return run(List.of(rest.get(0), "--help"));
        }
        terminal.out().println(Commands.overview());
        return Exit.SUCCESS;
      case "-V", "--version":
        terminal.print("rwb " + Version.CURRENT);
        return Exit.SUCCESS;
      default:
        Optional<Commands> command = Commands.named(first);
        return command.isPresent()
            ? run(command.get(), rest)
            : refuse(
                "there is no command '%s'.%s 'rwb --help' lists them."
                    .formatted(first, Spelling.suggestion(first, Commands.words())));
    }
  }

  private Exit run(Commands command, List<String> arguments) {
    try {
      Subcommand subcommand = command.create();
      return subcommand.takesPlainCall(arguments)
          ? subcommand.run(terminal)
          : execute(
              parserFor(subcommand, command.word()).parseArgs(arguments.toArray(new String[0])));
    } catch (ParameterException e) {
      String name = e.getCommandLine().getCommandSpec().qualifiedName();
      refuse(Failures.describe(e));
      UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal.tell("'%s --help' explains the command.".formatted(name));
      return Exit.UNUSABLE;
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      return refuse(Failures.describe(e));
    } catch (OutOfMemoryError e) {
      return refuse("out of memory. Allow more, as with RWB_JAVA_OPTS=-Xmx2g.");
    } catch (RuntimeException e) {
      if (Boolean.getBoolean("rwb.trace")) {
        throw e;
      }
      return refuse("internal error: " + e + ". RWB_JAVA_OPTS=-Drwb.trace=true shows where.");
    }
  }

  private CommandLine parserFor(Subcommand subcommand, String word) {
    return new CommandLine(subcommand)
        .setCommandName("rwb " + word)
        // Recovery names block maps with a leading '@'.
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .registerConverter(Release.class, new ReleaseConverter(terminal));
  }

  private Exit execute(ParseResult parsed) throws IOException {
    if (parsed.isUsageHelpRequested()) {
      parsed.commandSpec().commandLine().usage(terminal.out(), CommandLine.Help.Ansi.OFF);
      return Exit.SUCCESS;
    }
    return parsed.hasSubcommand()
        ? execute(parsed.subcommand())
        : ((Subcommand) parsed.commandSpec().userObject()).run(terminal);
  }

  private Exit refuse(String reason) {
    terminal.tell("rwb: " + reason);
    return Exit.UNUSABLE;
  }
}
