package org.recoveryworkbench.launch.internal.debug;

import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.recoveryworkbench.launch.internal.stepping.Fact;
import org.recoveryworkbench.launch.internal.stepping.Frame;

/** A level of the stack: a call, the statement around it, or a write beneath it. */
public final class RunFrame extends StepControls implements IStackFrame {
  private final RunThread thread;
  private volatile Frame frame;
  private volatile List<Fact> earlierFacts = List.of();

  RunFrame(RunThread thread, Frame frame) {
    super(thread.getDebugTarget());
    this.thread = thread;
    this.frame = frame;
  }

  public Optional<Frame.Place> place() {
    return frame.place();
  }

  @Override
  public IThread getThread() {
    return thread;
  }

  @Override
  public String getName() {
    return frame.name();
  }

  @Override
  public int getLineNumber() {
    return place().map(Frame.Place::line).orElse(-1);
  }

  @Override
  public int getCharStart() {
    return place().map(Frame.Place::start).orElse(-1);
  }

  @Override
  public int getCharEnd() {
    return place().map(Frame.Place::end).orElse(-1);
  }

  @Override
  public boolean hasVariables() {
    return isSuspended();
  }

  @Override
  public IVariable[] getVariables() {
    return FactVariable.of(
        getDebugTarget(), isSuspended() ? frame.facts() : List.of(), earlierFacts);
  }

  @Override
  public boolean hasRegisterGroups() {
    return false;
  }

  @Override
  public IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[0];
  }

  @Override
  RunThread thread() {
    return thread;
  }

  @Override
  Optional<Frame> steppedFrame() {
    return isSuspended() ? Optional.of(frame) : Optional.empty();
  }

  void show(Frame next) {
    earlierFacts = frame.facts();
    frame = next;
  }
}
