package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.And;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Group;
import org.recoveryworkbench.edify.internal.tree.Not;
import org.recoveryworkbench.edify.internal.tree.Or;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/** {@code run_program} and {@code tune2fs}. */
public final class ProgramFunctions {
  /** A wait status holds the exit code in its second byte. */
  private static final int EXIT_CODE_FACTOR = 256;

  private static final int EXECUTE_BITS = 0111;
  private static final int SHEBANG_BYTES = 128;
  private static final int QUOTED_CHARACTERS = 120;

  private final UpdaterProcess process;
  private final Diagnosis diagnosis;
  private final Programs programs;

  public ProgramFunctions(UpdaterProcess process) {
    this.process = process;
    this.diagnosis = process.diagnosis();
    this.programs = new Programs(process);
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("run_program", this::runProgram);
    table.put("tune2fs", this::tune);
  }

  private Value runProgram(Invocation call) throws Abort, IOException {
    List<String> command = call.texts();
    String path = command.get(0);
    process.console().log("about to run program [%s] with %d args".formatted(path, command.size()));
    Integer declared = process.kernel().machine().device().description().programs().get(path);
    if (declared != null) {
      return declared == 0
          ? Value.of("0")
          : failed(
              call, declared, "%s declares that for %s.".formatted(DescriptionFile.NAME, path));
    }
    whyItCannotStart(path)
        .ifPresent(why -> diagnosis.warn("A phone cannot start %s: %s.".formatted(path, why)));
    try {
      programs.run(command);
    } catch (InputException e) {
      String why = Programs.toolOf(command) + ": " + Failures.describe(e);
      process.console().log(why);
      return failed(call, ProgramFailure.exitCodeOf(e), why);
    } catch (NotModelled e) {
      diagnosis.skipProgram(
          call,
          "%s was not run, as there is no model of %s. It is taken to succeed and to change nothing. To declare its exit code, add to %s: %s"
              .formatted(
                  quoted(command),
                  e.getMessage(),
                  DescriptionFile.NAME,
                  DescriptionFile.programLine(path, 0)));
    }
    return Value.of("0");
  }

  private Value failed(Invocation call, int exitCode, String why) {
    String status = Integer.toString(exitCode * EXIT_CODE_FACTOR);
    process.console().log("run_program: child exited with status " + exitCode);
    String text = "It exited with code %d. %s".formatted(exitCode, Diagnosis.sentence(why));
    if (!call.isResultIgnored() && isTakenAsTruth(call.node())) {
      diagnosis.warn(
          "run_program() failed, but its result \"%s\" counts as true. Compare it with \"0\". %s"
              .formatted(status, text));
    } else {
      diagnosis.failed(call, text);
    }
    return Value.of(status);
  }

  private static boolean isTakenAsTruth(Expression node) {
    EObject parent = node.eContainer();
    if (parent instanceof Group group) {
      return isTakenAsTruth(group);
    }
    return parent instanceof And
        || parent instanceof Or
        || parent instanceof Not
        || Trees.isCallOf("assert", parent)
        || (parent instanceof Conditional || Trees.isCallOf("ifelse", parent))
            && Trees.children((Expression) parent).get(0) == node;
  }

  /** Only of what the script has put there is it known whether it can be run. */
  private Optional<String> whyItCannotStart(String path) throws IOException {
    if (path.contains(" ") && !process.files().exists(path)) {
      return Optional.of("the program and each of its arguments must be a string of their own");
    }
    Optional<FileStatus> file = process.files().status(path).filter(FileStatus::isFile);
    if (file.isEmpty()) {
      return MountTable.isBelow(path, "/tmp")
          ? Optional.of("nothing has put it there")
          : Optional.empty();
    }
    if ((file.get().mode() & EXECUTE_BITS) == 0) {
      return Optional.of("it is not executable. Give it the mode 0755 first");
    }
    String head = ByteText.decode(process.files().read(path).stream().readNBytes(SHEBANG_BYTES));
    return head.matches("(?s)#![^\n]*\r\n.*")
        ? Optional.of("its first line ends in a carriage return. Save it with Unix line ends")
        : Optional.empty();
  }

  private Value tune(Invocation call) throws Abort, IOException {
    List<String> command = Stream.concat(Stream.of("tune2fs"), call.texts().stream()).toList();
    try {
      programs.run(command);
    } catch (InputException e) {
      throw process.abort(
          call, Cause.TUNE2FS, "tune2fs() returned error code 1", Failures.describe(e));
    } catch (NotModelled e) {
      diagnosis.assume(
          "%s was not run, as there is no model of %s. It is taken to succeed and to change nothing."
              .formatted(quoted(command), e.getMessage()));
    }
    return Value.TRUE;
  }

  private static String quoted(List<String> command) {
    String text = String.join(" ", command);
    return "'"
        + (text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text)
        + "'";
  }
}
