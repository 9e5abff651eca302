package org.recoveryworkbench.ui.tests;

import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;

/** Clears away what a test launched. */
public final class Launches {
  private Launches() {}

  /**
   * Ends all runs, and removes them with their breakpoints and configurations. The Platform's Debug
   * view logs an error if a launch or its configuration goes while a row is being drawn, so it is
   * closed first, but only after the job that opens it for a suspended run.
   */
  public static void clear() throws Exception {
    for (LaunchedRun run : LaunchedRuns.all()) {
      run.cancel();
      Ui.waitUntil("the launch has ended", run.launch()::isTerminated);
    }
    awaitDebugJobs();
    Ui.page().hideView(Ui.page().findViewReference(IDebugUIConstants.ID_DEBUG_VIEW));
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    launches.removeLaunches(launches.getLaunches());
    IBreakpointManager breakpoints = DebugPlugin.getDefault().getBreakpointManager();
    breakpoints.removeBreakpoints(breakpoints.getBreakpoints(), true);
    awaitDebugJobs();
    for (ILaunchConfiguration configuration : Configurations.all()) {
      configuration.delete();
    }
  }

  private static void awaitDebugJobs() throws Exception {
    Ui.waitForJobs(
        "the debug views are at rest",
        job -> job.getClass().getName().startsWith("org.eclipse.debug."));
  }
}
