package org.recoveryworkbench.engine.internal.updater;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.edify.internal.eval.Outcome;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Sequence;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;

/** Tells the run which line of the script is at work, and passes each step on to a debugger. */
final class LineTracker implements Observer {
  private final UpdaterProcess process;
  private final Events events;
  private final Observer debugger;

  LineTracker(UpdaterProcess process, Observer debugger) {
    this.process = process;
    this.events = process.kernel().events();
    this.debugger = debugger;
  }

  @Override
  public void statementEntered(Expression statement, int line) throws IOException {
    process.kernel().machine().gate().checkRunning();
    events.setLine(line);
    if (isOutermost(statement) && !Trees.usesPreviousValue(statement)) {
      process.diagnosis().forgetReasons();
    }
    debugger.statementEntered(statement, line);
  }

  @Override
  public void callEntered(Invocation call) throws IOException {
    events.setLine(call.line());
    debugger.callEntered(call);
  }

  @Override
  public void argumentEvaluated(Invocation call, int index) throws IOException {
    events.setLine(call.line());
    debugger.argumentEvaluated(call, index);
  }

  @Override
  public void callLeft(Invocation call, Value result) throws IOException {
    debugger.callLeft(call, result);
  }

  @Override
  public void aborting(Outcome.Aborted abort, Optional<Invocation> call) throws IOException {
    process.diagnosis().aborting(abort.message());
    debugger.aborting(abort, call);
  }

  private static boolean isOutermost(Expression statement) {
    return !(statement.eContainer() instanceof Expression parent)
        || (parent instanceof Sequence && parent.eContainer() == null);
  }
}
