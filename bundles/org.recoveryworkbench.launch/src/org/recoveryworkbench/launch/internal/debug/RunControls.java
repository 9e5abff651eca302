package org.recoveryworkbench.launch.internal.debug;

import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;
import org.eclipse.jdt.annotation.Nullable;

/** An element whose Resume, Suspend and Terminate act on the run's one thread. */
abstract class RunControls extends RunElement implements ISuspendResume, ITerminate {
  RunControls(@Nullable IDebugTarget target) {
    super(target);
  }

  abstract RunThread thread();

  @Override
  public boolean isSuspended() {
    return thread().suspension().isPresent();
  }

  @Override
  public boolean canResume() {
    return isSuspended();
  }

  @Override
  public void resume() {
    thread().proceed();
  }

  @Override
  public boolean canSuspend() {
    return !isSuspended() && !isTerminated();
  }

  @Override
  public void suspend() {
    thread().debugger().pause();
  }

  @Override
  public boolean isTerminated() {
    return thread().launched().hasEnded();
  }

  @Override
  public boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public void terminate() {
    thread().launched().cancel();
  }
}
