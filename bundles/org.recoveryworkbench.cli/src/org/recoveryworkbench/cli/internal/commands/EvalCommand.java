package org.recoveryworkbench.cli.internal.commands;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.eval.CoreFunctions;
import org.recoveryworkbench.edify.internal.eval.Evaluator;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.edify.internal.eval.Outcome;
import org.recoveryworkbench.edify.internal.syntax.ParseError;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.SyntaxMistake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Evaluates an edify text with the functions of the language alone. */
@Command(name = "eval", description = "Evaluate an edify text with no device.")
public final class EvalCommand extends Subcommand {
  @Option(names = "--json", description = "Print the outcome as JSON.")
  boolean json;

  @Option(
      names = "--release",
      paramLabel = "R",
      description = "The updater's Android release (default: the latest).")
  Release release = Release.latest();

  @Parameters(paramLabel = "FILE", description = "The text; - is standard input.")
  Path file = UNSET;

  @Override
  public Exit run(Terminal terminal) throws IOException {
    byte[] bytes =
        file.toString().equals("-")
            ? terminal.in().readNBytes(Script.SIZE_LIMIT + 1)
            : SavedText.readBytes(file, Script.SIZE_LIMIT);
    Script script = Script.parse(bytes);
    StringBuilder log = new StringBuilder();
    Outcome outcome =
        Evaluator.run(script, release, CoreFunctions.table(log::append), Observer.NONE);
    log.toString().lines().forEach(terminal::tell);
    if (json) {
      terminal.printJson(toJson(outcome));
    } else if (outcome instanceof Outcome.Finished finished) {
      terminal.print(finished.value());
    } else if (outcome instanceof Outcome.Aborted aborted) {
      terminal.tell("line %d: script aborted: %s".formatted(aborted.line(), aborted.message()));
      aborted.comparisons().forEach(comparison -> terminal.tell("  " + comparison));
    } else if (outcome instanceof Outcome.Refused refused) {
      explain(refused, script, terminal);
    }
    return outcome instanceof Outcome.Finished ? Exit.SUCCESS : Exit.FAILED;
  }

  private static void explain(Outcome.Refused refused, Script script, Terminal terminal) {
    for (ParseError error : refused.errors()) {
      terminal.tell(error.toString());
      error
          .unknownFunction()
          .flatMap(Catalogue::find)
          .ifPresent(
              function -> terminal.note(function.name() + " needs a device; use 'rwb install'."));
    }
    for (SyntaxMistake mistake : script.mistakes()) {
      terminal.note("line " + script.line(mistake.span().start()) + ": " + mistake.message());
    }
  }

  private static JsonObject toJson(Outcome outcome) {
    JsonObject result = new JsonObject();
    if (outcome instanceof Outcome.Finished finished) {
      result.addProperty("outcome", "value");
      result.addProperty("value", finished.value());
    } else if (outcome instanceof Outcome.Aborted aborted) {
      result.addProperty("outcome", "abort");
      result.addProperty("message", aborted.message());
    } else if (outcome instanceof Outcome.Refused refused) {
      result.addProperty("outcome", "syntax-error");
      result.addProperty("message", refused.errors().get(0).toString());
    }
    return result;
  }
}
