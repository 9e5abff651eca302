package org.recoveryworkbench.cli.internal.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.engine.internal.check.Checker;
import org.recoveryworkbench.engine.internal.check.FileFinding;
import org.recoveryworkbench.engine.internal.check.ProjectSettings;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.updater.extension.VendorLibrary;
import org.recoveryworkbench.fstab.internal.checks.FstabCode;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Help;
import org.recoveryworkbench.language.internal.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Validates files with the checks of the editors. */
@Command(
    name = "check",
    description = "Validate scripts, fstabs, package folders and zips. Warnings alone exit 0.")
public final class CheckCommand extends Subcommand {
  @Option(names = "--json", description = "Print the findings as JSON.")
  boolean json;

  @Option(
      names = "--release",
      paramLabel = "R",
      description = "The Android release (default: the package's, else the device's, else any).")
  Optional<Release> release = Optional.empty();

  @Option(
      names = "--device",
      paramLabel = "DEVICE",
      description = "Also check against this device.")
  Optional<Path> device = Optional.empty();

  @Option(
      names = "--ignore",
      paramLabel = "CODE",
      split = ",",
      description = "Switch these checks off.")
  Set<String> codesOff = new HashSet<>();

  @Option(
      names = "--functions",
      paramLabel = "JAR",
      description = "Know the vendor functions of a jar or a class folder.")
  List<Path> libraries = new ArrayList<>();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A script, an fstab, a package, or a project's folder.")
  List<Path> files = new ArrayList<>();

  @Override
  protected boolean takesPlainCall(List<String> arguments) {
    if (arguments.size() != 1 || !isOperand(arguments.get(0))) {
      return false;
    }
    files = List.of(Path.of(arguments.get(0)));
    return true;
  }

  @Override
  public Exit run(Terminal terminal) throws IOException {

    if (device.isPresent()) {
      Device.open(device.get()); // A wrong --device is a wrong call, not a finding.
    }
    warnOfUnknownCodes(terminal);
    Checker checker =
        new Checker(new ProjectSettings(device, release, Set.of(), codesOff), vendorFunctions());
    List<FileFinding> findings = new ArrayList<>();
    boolean unreadable = false;
    for (Path file : files) {
      try {
        findings.addAll(checker.check(file));
      } catch (IOException e) {
        terminal.tell("rwb check: " + Failures.describe(e));
        unreadable = true;
      }
    }
    if (json) {
      terminal.printJson(toJson(findings));
    } else {
      print(findings, unreadable, terminal);
    }
    return unreadable
        ? Exit.UNUSABLE
        : count(findings, Severity.ERROR) > 0 ? Exit.FAILED : Exit.SUCCESS;
  }

  private void warnOfUnknownCodes(Terminal terminal) {
    for (String code : codesOff) {
      List<String> known =
          Stream.concat(
                  Stream.of(Check.values()).map(Check::code),
                  Stream.of(FstabCode.values()).map(FstabCode::code))
              .toList();
      if (!known.contains(code)) {
        terminal.note(
            "There is no check '%s' to ignore.%s"
                .formatted(code, Spelling.suggestion(code, known)));
      }
    }
  }

  private List<DeclaredFunction> vendorFunctions() throws IOException {
    if (libraries.isEmpty()) {
      return List.of();
    }
    try (VendorLibrary library = VendorLibrary.load(libraries)) {
      return library.functions().stream()
          .map(
              function ->
                  new DeclaredFunction(
                      function.name(),
                      Help.of(
                          function.name() + "(...)", "Written in Java: " + function.place() + "."),
                      function.fewestArguments(),
                      function.mostArguments(),
                      Optional.empty(),
                      0))
          .toList();
    }
  }

  private static void print(List<FileFinding> findings, boolean unreadable, Terminal terminal) {
    for (FileFinding found : findings) {
      Finding finding = found.finding();
      terminal.print(
          "%s:%d:%d: %s: %s [%s]"
              .formatted(
                  found.file(),
                  finding.line(),
                  finding.column(),
                  finding.severity(),
                  finding.message(),
                  finding.code()));
    }
    if (!unreadable || !findings.isEmpty()) {
      terminal.tell(
          Plural.of(count(findings, Severity.ERROR), "error")
              + ", "
              + Plural.of(count(findings, Severity.WARNING), "warning")
              + ".");
    }
  }

  private static long count(List<FileFinding> findings, Severity severity) {
    return findings.stream().filter(found -> found.finding().severity() == severity).count();
  }

  private static JsonArray toJson(List<FileFinding> findings) {
    JsonArray all = new JsonArray();
    for (FileFinding found : findings) {
      JsonObject item = new JsonObject();
      item.addProperty("file", found.file());
      item.addProperty("line", found.finding().line());
      item.addProperty("column", found.finding().column());
      item.addProperty("severity", found.finding().severity().toString());
      item.addProperty("code", found.finding().code());
      item.addProperty("message", found.finding().message());
      all.add(item);
    }
    return all;
  }
}
