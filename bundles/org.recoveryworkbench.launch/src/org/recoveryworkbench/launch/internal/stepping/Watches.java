package org.recoveryworkbench.launch.internal.stepping;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.edify.internal.eval.Outcome;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.engine.internal.updater.ScriptSession;

/** Expressions that the user types: watches, and the conditions of breakpoints. */
public final class Watches {
  private Watches() {}

  /** Returns the first syntax error of an expression, in plain words. */
  public static Optional<String> objection(String expression) {
    try {
      parse(expression);
      return Optional.empty();
    } catch (InputException mistake) {
      return Optional.of(Failures.describe(mistake));
    }
  }

  /** Evaluates an expression on the thread of the script. */
  static Value evaluate(String expression, ScriptSession session) throws IOException {
    List<Value> outermost = new ArrayList<>();
    Script script = parse(expression);
    Observer results =
        new Observer() {
          @Override
          public void callLeft(Invocation call, Value result) {
            if (Trees.statements(script.root()).equals(List.of(call.node()))) {
              outermost.add(result);
            }
          }
        };
    Outcome outcome = session.watch(script, results);
    // A script may not end in a blob, but read_file(...) is a fair thing to watch.
    if (!outermost.isEmpty()) {
      return outermost.get(0);
    }
    if (outcome instanceof Outcome.Finished finished) {
      return Value.of(finished.value());
    }
    if (outcome instanceof Outcome.Aborted aborted) {
      throw new InputException(
          aborted.message().isBlank() ? "It aborts." : aborted.message().strip());
    }
    throw new InputException(((Outcome.Refused) outcome).errors().get(0).toString());
  }

  private static Script parse(String expression) throws InputException {
    Script script = Script.parse(expression.replace("\r\n", "\n"));
    if (!script.mistakes().isEmpty()) {
      throw new InputException(
          script.mistakes().get(0).message().replace(", so recovery rejects the script", ""));
    }
    return script;
  }
}
