package org.recoveryworkbench.launch.internal.start;

import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.recoveryworkbench.launch.internal.run.LaunchJob;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;

/** Ends and closes the runs when the workbench exits, while the debug platform is still there. */
public final class LaunchPlugin implements BundleActivator {
  /** A vendor function may never return. */
  private static final long PATIENCE_MILLIS = 10_000;

  @Override
  public void start(BundleContext context) {
    // Nothing runs before the first launch.
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    Job.getJobManager().cancel(LaunchJob.FAMILY);
    for (Job job : Job.getJobManager().find(LaunchJob.FAMILY)) {
      job.join(PATIENCE_MILLIS, null);
    }
    LaunchedRuns.all().forEach(LaunchedRun::close);
  }
}
