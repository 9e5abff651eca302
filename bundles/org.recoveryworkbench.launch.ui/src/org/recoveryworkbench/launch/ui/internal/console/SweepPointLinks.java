package org.recoveryworkbench.launch.ui.internal.console;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.ui.internal.Problems;

/** Links a failure of a sweep to a launch that repeats it in the debugger. */
public final class SweepPointLinks extends NumberLinks {
  @Override
  Optional<Runnable> target(LaunchedRun run, int point) {
    return run.plan().kind().isSweep() ? Optional.of(() -> debug(run, point)) : Optional.empty();
  }

  private static void debug(LaunchedRun sweep, int point) {
    try {
      DebugUITools.launch(
          Configurations.forSweepPoint(sweep.launch().getLaunchConfiguration(), point),
          ILaunchManager.DEBUG_MODE);
    } catch (CoreException problem) {
      Problems.show(problem);
    }
  }
}
