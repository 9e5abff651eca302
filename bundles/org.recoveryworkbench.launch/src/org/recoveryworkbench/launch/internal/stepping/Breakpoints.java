package org.recoveryworkbench.launch.internal.stepping;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;
import org.eclipse.debug.core.model.IBreakpoint;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.launch.internal.breakpoints.RecoveryBreakpoint;
import org.recoveryworkbench.launch.internal.breakpoints.ScriptBreakpoint;
import org.recoveryworkbench.launch.internal.breakpoints.WriteBreakpoint;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.Transcript;

/** The breakpoints of one run, and the decision whether one of them is hit. */
public final class Breakpoints {
  private final Set<RecoveryBreakpoint> installed = new CopyOnWriteArraySet<>();
  private final Set<WriteBreakpoint> hitInThisStep = ConcurrentHashMap.newKeySet();
  private final LaunchedRun launched;
  private final PartitionNames names;

  Breakpoints(LaunchedRun launched) throws IOException {
    this.launched = launched;
    names = new PartitionNames(launched.device());
  }

  public void add(RecoveryBreakpoint breakpoint) {
    installed.add(breakpoint);
  }

  public void remove(RecoveryBreakpoint breakpoint) {
    installed.remove(breakpoint);
  }

  List<IBreakpoint> onLine(ScriptState script) {
    return matching(
        ScriptBreakpoint.class,
        breakpoint -> breakpoint.isAt(script.file(), script.line()),
        breakpoint -> conditionHolds(breakpoint, script));
  }

  /** One statement can write thousands of times, so only its first write is a hit. */
  List<IBreakpoint> onWrite(String partition) {
    return matching(
        WriteBreakpoint.class,
        breakpoint -> names.denotes(breakpoint.target(), partition),
        hitInThisStep::add);
  }

  List<IBreakpoint> onBcbWrite() {
    return matching(WriteBreakpoint.class, WriteBreakpoint::watchesBcb, breakpoint -> true);
  }

  /** Notes that another statement, or another stage of recovery, begins. */
  void nextStep() {
    hitInThisStep.clear();
  }

  private <T extends RecoveryBreakpoint> List<IBreakpoint> matching(
      Class<T> type, Predicate<T> isHere, Predicate<T> suspends) {
    return installed.stream()
        .filter(type::isInstance)
        .map(type::cast)
        .filter(isHere.and(RecoveryBreakpoint::isActive).and(suspends))
        .map(IBreakpoint.class::cast)
        .toList();
  }

  /** A condition that fails suspends too: running on would hide the mistake. */
  private boolean conditionHolds(ScriptBreakpoint breakpoint, ScriptState script) {
    String condition = breakpoint.condition();
    try {
      return condition.isEmpty()
          || !Watches.evaluate(condition, script.session()).equals(Value.FALSE);
    } catch (IOException e) {
      String problem = "The breakpoint's condition failed: " + Failures.describe(e);
      launched
          .transcript()
          .add(Transcript.Kind.WARNING, RunResult.withLine(problem, script.line()));
      return true;
    }
  }
}
