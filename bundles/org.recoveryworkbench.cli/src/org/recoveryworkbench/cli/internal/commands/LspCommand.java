package org.recoveryworkbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.LogManager;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.engine.internal.check.Checker;
import org.recoveryworkbench.engine.internal.check.FileKind;
import org.recoveryworkbench.language.internal.lsp.Languages;
import org.recoveryworkbench.language.internal.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rwb lsp}. */
@Command(name = "lsp", description = "Run the language server on standard input and output.")
public final class LspCommand extends Subcommand {
  @Option(
      names = "--stdio",
      description = "Accepted because clients pass it; there is no other way.")
  boolean stdio;

  @Override
  public Exit run(Terminal terminal) {
    // LSP4J answers a bad message with an error, and would also log it with a stack trace.
    LogManager.getLogManager().reset();
    Checker checker = new Checker();
    Languages languages =
        (file, id, text) -> kindOf(file, id, text).map(kind -> checker.serviceFor(file, kind));
    return Server.serve(languages, terminal.in(), terminal.out()) ? Exit.SUCCESS : Exit.FAILED;
  }

  private static Optional<FileKind> kindOf(Path file, String languageId, String text) {
    String name = String.valueOf(file.getFileName());
    return FileKind.ofName(name)
        .or(
            () ->
                switch (languageId) {
                  case "edify" -> Optional.of(FileKind.SCRIPT);
                  case "fstab" -> Optional.of(FileKind.FSTAB);
                  default -> FileKind.of(name, text);
                });
  }
}
