package org.recoveryworkbench.launch.internal.debug;

import java.util.Optional;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStep;
import org.recoveryworkbench.launch.internal.stepping.Frame;
import org.recoveryworkbench.launch.internal.stepping.Step;

/** An element that can be stepped: a frame, or the thread on behalf of its top frame. */
abstract class StepControls extends RunControls implements IStep {
  StepControls(IDebugTarget target) {
    super(target);
  }

  /** Returns the frame that a step starts from, while the run is suspended. */
  abstract Optional<Frame> steppedFrame();

  @Override
  public boolean isStepping() {
    return thread().isInStep();
  }

  @Override
  public boolean canStepInto() {
    return isSuspended();
  }

  @Override
  public boolean canStepOver() {
    return isSuspended();
  }

  @Override
  public boolean canStepReturn() {
    return steppedFrame().filter(thread()::hasCaller).isPresent();
  }

  @Override
  public void stepInto() {
    step(Step.INTO);
  }

  @Override
  public void stepOver() {
    step(Step.OVER);
  }

  @Override
  public void stepReturn() {
    step(Step.RETURN);
  }

  private void step(Step step) {
    steppedFrame().ifPresent(frame -> thread().step(step, frame));
  }
}
