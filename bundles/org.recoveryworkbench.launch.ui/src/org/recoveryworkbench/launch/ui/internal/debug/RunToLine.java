package org.recoveryworkbench.launch.ui.internal.debug;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.actions.IRunToLineTarget;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.recoveryworkbench.launch.internal.debug.RunThread;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;

/** Gives the editors of scripts the Run to Line command. */
@NonNullByDefault({})
public final class RunToLine implements IAdapterFactory, IRunToLineTarget {
  @Override
  public <T> T getAdapter(Object part, Class<T> type) {
    return type.cast(ScriptEditors.scriptOf(part).isPresent() ? this : null);
  }

  @Override
  public boolean canRunToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
    return target.canResume()
        && ScriptEditors.scriptOf(part).isPresent()
        && ScriptEditors.scriptOf(part)
            .equals(LaunchedRuns.of(target).flatMap(LaunchedRun::script));
  }

  @Override
  public void runToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target)
      throws CoreException {
    for (IThread candidate : ((IDebugElement) target).getDebugTarget().getThreads()) {
      if (candidate instanceof RunThread thread) {
        ScriptLine.of(part, selection)
            .ifPresent(line -> line.withStop("Running to line", thread::runToLine));
      }
    }
  }
}
