package org.recoveryworkbench.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.core.model.IWatchExpression;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.ui.tests.Ui;

/** A launch in debug mode, driven through the Platform's debug model. */
record Session(LaunchedRun run) {
  /** Launches, and waits for the first suspension. */
  static Session suspended(ILaunchConfiguration configuration) throws Exception {
    return new Session(Bench.launch(configuration, ILaunchManager.DEBUG_MODE)).awaitSuspension();
  }

  IThread thread() throws DebugException {
    return run.launch().getDebugTarget().getThreads()[0];
  }

  IStackFrame top() throws DebugException {
    return thread().getTopStackFrame();
  }

  Session awaitSuspension() throws Exception {
    IDebugTarget target = run.launch().getDebugTarget();
    Ui.waitUntil("the run is suspended", () -> target.isSuspended() || target.isTerminated());
    assertTrue(target.isSuspended(), run.transcript().text());
    return this;
  }

  Session stepInto() throws Exception {
    thread().stepInto();
    return awaitSuspension();
  }

  Session stepOver() throws Exception {
    thread().stepOver();
    return awaitSuspension();
  }

  Session stepReturn() throws Exception {
    thread().stepReturn();
    return awaitSuspension();
  }

  Session resume() throws Exception {
    thread().resume();
    return awaitSuspension();
  }

  void finish(RunResult.Outcome expected) throws Exception {
    thread().resume();
    Bench.assertOutcome(expected, run);
  }

  /** Returns the first word and the line of each frame, innermost first. */
  List<String> stack() throws DebugException {
    List<String> stack = new ArrayList<>();
    for (IStackFrame frame : thread().getStackFrames()) {
      stack.add(frame.getName().split("\\W")[0] + ":" + frame.getLineNumber());
    }
    return stack;
  }

  /** Returns the top frame's variables, with their parts as {@code whole > part}. */
  Map<String, String> variables() throws DebugException {
    Map<String, String> values = new LinkedHashMap<>();
    for (IVariable variable : top().getVariables()) {
      values.put(variable.getName(), variable.getValue().getValueString());
      for (IVariable part : variable.getValue().getVariables()) {
        values.put(variable.getName() + " > " + part.getName(), part.getValue().getValueString());
      }
    }
    return values;
  }

  /** Returns the value of a watch expression, or its error. */
  String watch(String text) throws Exception {
    IWatchExpression watch =
        DebugPlugin.getDefault().getExpressionManager().newWatchExpression(text);
    try {
      watch.setExpressionContext(top());
      Ui.waitUntil("the watch has a result", () -> watch.hasErrors() || watch.getValue() != null);
      return watch.hasErrors() ? watch.getErrorMessages()[0] : watch.getValue().getValueString();
    } finally {
      watch.dispose();
    }
  }
}
