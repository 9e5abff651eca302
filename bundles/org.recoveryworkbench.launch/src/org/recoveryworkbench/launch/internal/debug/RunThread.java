package org.recoveryworkbench.launch.internal.debug;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.stepping.Debugger;
import org.recoveryworkbench.launch.internal.stepping.Frame;
import org.recoveryworkbench.launch.internal.stepping.Step;
import org.recoveryworkbench.launch.internal.stepping.Suspension;

/** The one thread of a run: whatever the device is executing. */
public final class RunThread extends StepControls implements IThread {
  /** Frames at the same height in the same script are one element, so views keep their state. */
  private record Slot(int height, Optional<Path> script) {}

  private final LaunchedRun launched;
  private final Debugger debugger;
  private final Map<Slot, RunFrame> elements = new HashMap<>();
  private volatile Optional<Suspension> suspension = Optional.empty();
  private volatile List<RunFrame> frames = List.of();
  private volatile boolean inStep;

  RunThread(RunTarget target, LaunchedRun launched, Debugger.Options options) throws IOException {
    super(target);
    this.launched = launched;
    debugger = new Debugger(launched, options, this::suspended);
  }

  public Optional<Suspension> suspension() {
    return suspension;
  }

  @Override
  public String getName() {
    return "Recovery";
  }

  @Override
  public int getPriority() {
    return 0;
  }

  @Override
  public boolean hasStackFrames() {
    return !frames.isEmpty();
  }

  @Override
  public IStackFrame[] getStackFrames() {
    return frames.toArray(new IStackFrame[0]);
  }

  @Override
  public @Nullable IStackFrame getTopStackFrame() {
    List<RunFrame> stack = frames;
    return stack.isEmpty() ? null : stack.get(0);
  }

  @Override
  public IBreakpoint[] getBreakpoints() {
    return suspension.map(Suspension::breakpoints).orElse(List.of()).toArray(new IBreakpoint[0]);
  }

  @Override
  RunThread thread() {
    return this;
  }

  @Override
  Optional<Frame> steppedFrame() {
    return suspension.map(held -> held.frames().get(0));
  }

  LaunchedRun launched() {
    return launched;
  }

  Debugger debugger() {
    return debugger;
  }

  boolean isInStep() {
    return inStep && !isTerminated();
  }

  boolean hasCaller(Frame frame) {
    return suspension
        .filter(held -> held.frames().get(held.frames().size() - 1) != frame)
        .isPresent();
  }

  synchronized void proceed() {
    if (leaveSuspension(DebugEvent.CLIENT_REQUEST)) {
      debugger.resume();
    }
  }

  public synchronized void runToLine(int line) {
    if (leaveSuspension(DebugEvent.STEP_OVER)) {
      debugger.runToLine(line);
    }
  }

  synchronized void step(Step step, Frame from) {
    int detail =
        switch (step) {
          case INTO -> DebugEvent.STEP_INTO;
          case OVER -> DebugEvent.STEP_OVER;
          case RETURN -> DebugEvent.STEP_RETURN;
        };
    if (leaveSuspension(detail)) {
      debugger.step(step, from);
    }
  }

  private boolean leaveSuspension(int detail) {
    if (suspension.isEmpty()) {
      return false;
    }
    suspension = Optional.empty();
    frames = List.of();
    inStep = detail != DebugEvent.CLIENT_REQUEST;
    launched.setSuspended(false);
    fireResumeEvent(detail);
    return true;
  }

  private synchronized boolean suspended(Suspension held, int detail) {
    // A cancel either comes first and is seen here, or finds the run suspended and resumes it.
    if (launched.isCancelled()) {
      return false;
    }
    List<RunFrame> stack = new ArrayList<>();
    for (Frame frame : held.frames()) {
      Slot slot =
          new Slot(held.frames().size() - stack.size(), frame.place().map(Frame.Place::script));
      RunFrame element = elements.computeIfAbsent(slot, unused -> new RunFrame(this, frame));
      element.show(frame);
      stack.add(element);
    }
    frames = stack;
    suspension = Optional.of(held);
    inStep = false;
    launched.setSuspended(true);
    fireSuspendEvent(detail);
    return true;
  }
}
