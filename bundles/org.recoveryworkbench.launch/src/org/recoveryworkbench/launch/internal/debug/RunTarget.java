package org.recoveryworkbench.launch.internal.debug;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.launch.internal.LaunchIds;
import org.recoveryworkbench.launch.internal.breakpoints.RecoveryBreakpoint;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.stepping.Debugger;

/** The device of a run that is being debugged. */
public final class RunTarget extends RunControls implements IDebugTarget {
  private final LaunchedRun launched;
  private final RunThread thread;

  private RunTarget(LaunchedRun launched, Debugger.Options options) throws IOException {
    super(null);
    this.launched = launched;
    thread = new RunThread(this, launched, options);
  }

  /** Puts a run that has not started under the debugger. */
  public static void attach(LaunchedRun launched, Debugger.Options options) throws IOException {
    RunTarget target = new RunTarget(launched, options);
    IBreakpointManager manager = DebugPlugin.getDefault().getBreakpointManager();
    manager.addBreakpointListener(target);
    Arrays.stream(manager.getBreakpoints(LaunchIds.DEBUG_MODEL)).forEach(target::breakpointAdded);
    launched.whenStopped(target::resume);
    launched.whenEnded(
        () -> {
          manager.removeBreakpointListener(target);
          target.thread.fireTerminateEvent();
          target.fireTerminateEvent();
        });
    launched.launch().addDebugTarget(target);
    target.fireCreationEvent();
  }

  @Override
  public String getName() {
    return launched.deviceName();
  }

  @Override
  public IDebugTarget getDebugTarget() {
    return this;
  }

  @Override
  public ILaunch getLaunch() {
    return launched.launch();
  }

  @Override
  public @Nullable IProcess getProcess() {
    return Arrays.stream(getLaunch().getProcesses()).findFirst().orElse(null);
  }

  @Override
  public boolean hasThreads() {
    return !isTerminated();
  }

  @Override
  public IThread[] getThreads() {
    return hasThreads() ? new IThread[] {thread} : new IThread[0];
  }

  @Override
  public boolean supportsBreakpoint(IBreakpoint breakpoint) {
    return breakpoint instanceof RecoveryBreakpoint;
  }

  @Override
  public void breakpointAdded(IBreakpoint breakpoint) {
    if (breakpoint instanceof RecoveryBreakpoint ours) {
      thread.debugger().breakpoints().add(ours);
    }
  }

  @Override
  public void breakpointRemoved(IBreakpoint breakpoint, @Nullable IMarkerDelta delta) {
    if (breakpoint instanceof RecoveryBreakpoint ours) {
      thread.debugger().breakpoints().remove(ours);
    }
  }

  @Override
  public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
    // A breakpoint is read each time that it might be hit.
  }

  @Override
  public boolean canDisconnect() {
    return false;
  }

  @Override
  public boolean isDisconnected() {
    return false;
  }

  @Override
  public void disconnect() throws DebugException {
    throw unsupported("A run cannot be disconnected.");
  }

  @Override
  public boolean supportsStorageRetrieval() {
    return false;
  }

  @Override
  public IMemoryBlock getMemoryBlock(long address, long length) throws DebugException {
    throw unsupported("A script has no memory to show.");
  }

  @Override
  RunThread thread() {
    return thread;
  }
}
