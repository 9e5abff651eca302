package org.recoveryworkbench.engine.internal.updater;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Evaluator;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.edify.internal.eval.Outcome;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterChoice;
import org.recoveryworkbench.engine.internal.updater.process.ProcessEnded;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;

/** A running script as a debugger sees it. Use it only while the script's thread is held. */
public final class ScriptSession {
  private final Script script;
  private final UpdaterProcess process;
  private final Set<String> functions;

  ScriptSession(Script script, UpdaterProcess process, Set<String> functions) {
    this.script = script;
    this.process = process;
    this.functions = functions;
  }

  public Script script() {
    return script;
  }

  /** Returns the kernel, for its mounts and properties. */
  public Kernel kernel() {
    return process.kernel();
  }

  public UpdaterChoice choice() {
    return process.choice();
  }

  /**
   * Evaluates a watch expression or a breakpoint's condition. It prints nothing, and a call that
   * could change the device aborts it.
   */
  public Outcome watch(Script expression, Observer observer) throws IOException {
    Map<String, EdifyFunction> builtIn = FunctionTable.builtIn(process.muted());
    Map<String, EdifyFunction> harmless = new HashMap<>();
    for (String name : functions) {
      EdifyFunction function = builtIn.get(name);
      harmless.put(
          name,
          call -> {
            if (function == null || changesDevice(call)) {
              throw call.abort(name + "() can change the device, so it cannot be watched.");
            }
            return function.call(call);
          });
    }
    try {
      return Evaluator.run(expression, process.release(), harmless, observer);
    } catch (ProcessEnded crashed) {
      return new Outcome.Aborted(
          "This would kill a phone's updater.", OptionalInt.empty(), 1, List.of());
    }
  }

  private static boolean changesDevice(Invocation call) {
    boolean readsEntry = call.name().equals("package_extract_file") && call.count() == 1;
    return !readsEntry
        && Catalogue.find(call.name())
            .filter(function -> function.has(FunctionSpec.Trait.CHANGES_DEVICE))
            .isPresent();
  }
}
