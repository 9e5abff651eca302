package org.recoveryworkbench.engine.internal.updater;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.ANNOUNCES_SUCCESS;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.HAS_DEFAULT_ERROR_CODE;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.RETRIES_AFTER_ANY_IO_ERROR;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.RETRIES_AFTER_FAILED_PATCH;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.SENDS_ABORT_VERBATIM;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.SENDS_LOG_LINES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.eval.Comparison;
import org.recoveryworkbench.edify.internal.eval.Outcome;
import org.recoveryworkbench.edify.internal.syntax.ParseError;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.SyntaxMistake;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.engine.internal.updater.extension.Extensions;
import org.recoveryworkbench.engine.internal.updater.identity.Dialect;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterChoice;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Console;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;

/** Tells recovery how a script ended as a phone's updater does, and tells the user why. */
final class Ending {
  private static final Pattern ERROR_CODE = Pattern.compile("E(\\d{1,9})");
  private static final int SCRIPT_FAILED = 25;
  private static final String NO_MESSAGE = "script aborted (no error message)";

  private final Script script;
  private final UpdaterProcess process;
  private final Console console;
  private final int earlierIoErrors;

  /** Make it before the script starts. */
  Ending(Script script, UpdaterProcess process) {
    this.script = script;
    this.process = process;
    this.console = process.console();
    this.earlierIoErrors = process.kernel().machine().gate().ioErrors();
  }

  UpdaterExit report(Outcome outcome) {
    if (outcome instanceof Outcome.Refused refused) {
      return refused(refused.errors());
    }
    if (process.has(RETRIES_AFTER_ANY_IO_ERROR)
        && process.kernel().machine().gate().ioErrors() > earlierIoErrors) {
      console.send("retry_update");
    }
    return outcome instanceof Outcome.Aborted aborted
        ? aborted(aborted)
        : finished((Outcome.Finished) outcome);
  }

  private UpdaterExit finished(Outcome.Finished finished) {
    if (process.has(ANNOUNCES_SUCCESS)) {
      console.send("ui_print script succeeded: result was [" + finished.value() + "]");
    } else {
      console.log("script result was [" + finished.value() + "]");
    }
    return new UpdaterExit.Succeeded();
  }

  private UpdaterExit refused(List<ParseError> errors) {
    errors.forEach(error -> console.log(error.toString()));
    console.log(errors.size() + " parse errors");
    ParseError first = errors.get(0);
    int line = first.line();
    String why = first.message();
    if (first.unknownFunction().isPresent()) {
      why += ". " + whyUnknown(first.unknownFunction().get());
    } else if (!script.mistakes().isEmpty()) {
      SyntaxMistake mistake = script.mistakes().get(0);
      line = script.line(mistake.span().start());
      why = "syntax error. " + mistake.message();
    }
    String message = "The script does not parse, so nothing ran: " + why;
    return ExitStatus.PARSE_ERRORS.exit(
        process.release(), new Failure(message, OptionalInt.empty(), OptionalInt.of(line)));
  }

  private String whyUnknown(String name) {
    UpdaterChoice choice = process.choice();
    boolean read = choice.profile().complete();
    String lacks =
        "It is not in %s."
            .formatted(read ? "the package's update-binary" : choice.build().describe());
    Optional<FunctionSpec> standard =
        Catalogue.find(name).filter(function -> !function.has(FunctionSpec.Trait.VENDOR));
    if (standard.isPresent()) {
      boolean kept = standard.get().has(FunctionSpec.Trait.KEPT_BY_CUSTOM_ROMS);
      String override =
          kept && !read
              ? " If the package brings theirs, use --updater %s."
                  .formatted(new UpdaterBuild(process.release(), Dialect.CUSTOM))
              : "";
      return "%s AOSP has it in Android %s%s.%s"
          .formatted(
              lacks,
              standard.get().releases(),
              kept ? ", and LineageOS and TWRP kept it" : "",
              override);
    }
    String declare =
        read
            ? ""
            : " If the phone's updater has it, add to %s: %s"
                .formatted(DescriptionFile.NAME, Extensions.declaration(name));
    return lacks + Spelling.suggestion(name, new TreeSet<>(choice.profile().functions())) + declare;
  }

  private UpdaterExit aborted(Outcome.Aborted abort) {
    show(abort.message());
    OptionalInt code = errorCode(abort.message());
    if (code.isPresent()) {
      console.send("log error: " + code.getAsInt());
      abort.cause().ifPresent(this::sendCause);
    }
    List<String> lines = new ArrayList<>();
    lines.add(abort.message().isBlank() ? NO_MESSAGE : abort.message().strip());
    if (!abort.message().contains(process.diagnosis().firstAbort())) {
      lines.add("In an argument: " + process.diagnosis().firstAbort());
    }
    lines.addAll(process.diagnosis().reasons());
    for (Comparison comparison : abort.comparisons()) {
      lines.add("Compared on line %d: %s".formatted(comparison.line(), comparison));
    }
    return ExitStatus.ABORTED.exit(
        process.release(),
        new Failure(String.join("\n", lines), code, OptionalInt.of(abort.line())));
  }

  private void show(String message) {
    if (message.isEmpty()) {
      console.log(NO_MESSAGE);
      console.send("ui_print " + NO_MESSAGE);
      return;
    }
    console.log("script aborted: " + message);
    boolean verbatim = process.has(SENDS_ABORT_VERBATIM);
    Stream.of(message.split("\n", -1))
        .filter(line -> verbatim || !line.isEmpty())
        .forEach(line -> console.send("ui_print " + line));
    if (!verbatim) {
      console.send("ui_print");
    }
  }

  /** The last line that starts like "E1001" sets the code. */
  private OptionalInt errorCode(String message) {
    OptionalInt code =
        process.has(HAS_DEFAULT_ERROR_CODE) ? OptionalInt.of(SCRIPT_FAILED) : OptionalInt.empty();
    for (String line : message.split("\n")) {
      Matcher coded = ERROR_CODE.matcher(line);
      if (process.has(SENDS_LOG_LINES) && coded.lookingAt()) {
        code = OptionalInt.of(Integer.parseInt(coded.group(1)));
      }
    }
    return code;
  }

  private void sendCause(int cause) {
    console.send("log cause: " + cause);
    if (cause == Cause.PATCH && process.has(RETRIES_AFTER_FAILED_PATCH)) {
      console.log("Patch application failed, retry update.");
      console.send("retry_update");
    } else if (cause == Cause.IO_ERROR) {
      console.log("Update failed due to EIO, retry update.");
      console.send("retry_update");
    }
  }
}
