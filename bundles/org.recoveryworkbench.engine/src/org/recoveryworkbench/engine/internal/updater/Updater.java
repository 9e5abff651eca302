package org.recoveryworkbench.engine.internal.updater;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Evaluator;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.engine.internal.updater.identity.UpdateBinary;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterChoice;
import org.recoveryworkbench.engine.internal.updater.process.ProcessEnded;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterOutput;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;

/** Plays a package's update-binary. Mirrors main in updater/updater.cpp. */
public final class Updater {
  private final Kernel kernel;
  private final ZipPackage zip;
  private final boolean retry;
  private final UpdaterOutput output;
  private final UpdaterSettings settings;

  private Updater(Kernel kernel, ZipPackage zip, boolean retry, UpdaterOutput output) {
    this.kernel = kernel;
    this.zip = zip;
    this.retry = retry;
    this.output = output;
    this.settings = kernel.machine().settings().updater();
  }

  /**
   * Runs the package's script. Volumes that it leaves mounted stay mounted.
   *
   * @param retry whether recovery passes the argument {@code retry}
   * @throws IOException only if the run cannot go on, as when the package's medium is gone
   */
  public static UpdaterExit run(Kernel kernel, ZipPackage zip, boolean retry, UpdaterOutput output)
      throws IOException {
    return new Updater(kernel, zip, retry, output).run();
  }

  private UpdaterExit run() throws IOException {
    UpdateBinary binary;
    Script script;
    Optional<Release> metadata = Optional.empty();
    try {
      metadata = UpdaterChoice.releaseInMetadata(zip);
      binary = UpdateBinary.of(zip);
      if (binary.kind() == UpdateBinary.Kind.SHELL_SCRIPT) {
        return new UpdaterExit.NotSimulated(
            Failure.of(
                "This package is not simulated: its update-binary is a shell script, which installs it by itself. Only packages with an edify updater-script can be run. Nothing was installed."));
      }
      script = Script.parse(zip.read(zip.require(EntryNames.UPDATER_SCRIPT), Script.SIZE_LIMIT));
    } catch (InputException e) {
      return withoutScript(metadata, e);
    }
    UpdaterChoice choice = choose(binary, script, metadata);
    return execute(script, new UpdaterProcess(kernel, zip, choice, retry, output, kernel.events()));
  }

  private UpdaterExit withoutScript(Optional<Release> metadata, InputException failure) {
    boolean present = zip.find(EntryNames.UPDATER_SCRIPT).isPresent();
    output
        .log()
        .accept(
            present
                ? "failed to read script from package"
                : "failed to find %s in %s".formatted(EntryNames.UPDATER_SCRIPT, zip.name()));
    Release release =
        settings
            .build()
            .map(UpdaterBuild::release)
            .or(() -> metadata)
            .orElse(kernel.machine().release());
    return (present ? ExitStatus.UNREADABLE_SCRIPT : ExitStatus.NO_SCRIPT)
        .exit(release, Failure.of(Failures.describe(failure)));
  }

  private UpdaterChoice choose(UpdateBinary binary, Script script, Optional<Release> metadata) {
    UpdaterChoice choice =
        settings
            .build()
            .map(build -> UpdaterChoice.asked(build, binary, script))
            .or(
                () ->
                    UpdaterChoice.detect(
                        binary, script, metadata, Optional.of(kernel.machine().release())))
            .orElseThrow();
    kernel.events().note(choice.explanation());
    if (binary.isBehindAroma()) {
      kernel
          .events()
          .assume(
              "The update-binary is AROMA Installer. Its screens are not shown, so the script runs at once, and finds none of the user's choices in /tmp/aroma.");
    }
    if (binary.kind() == UpdateBinary.Kind.OPAQUE) {
      kernel
          .events()
          .assume(
              "The update-binary shows no function names: it may be packed, or no edify interpreter at all. It is taken to be %s."
                  .formatted(choice.build().describe()));
    }
    return choice;
  }

  private UpdaterExit execute(Script script, UpdaterProcess process) throws IOException {
    Map<String, EdifyFunction> functions = FunctionTable.of(process, settings.vendorFunctions());
    Observer debugger =
        settings.debugger().apply(new ScriptSession(script, process, functions.keySet()));
    Ending ending = new Ending(script, process);
    UpdaterExit exit;
    kernel.events().addListener(process.history());
    try {
      exit =
          ending.report(
              Evaluator.run(
                  script, process.release(), functions, new LineTracker(process, debugger)));
    } catch (ProcessEnded ended) {
      exit = ended.exit();
    } finally {
      kernel.events().removeListener(process.history());
      kernel.events().setLine(0);
    }
    process.console().flush();
    new Aftermath(process).warnOfUnusablePartitions();
    return exit;
  }
}
