package org.recoveryworkbench.launch.internal.run;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.launch.internal.Statuses;
import org.recoveryworkbench.launch.internal.config.LaunchPlan;

/** Launches Recovery Install configurations. */
public final class RecoveryLaunchDelegate extends LaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    LaunchPlan plan = LaunchPlan.of(configuration);
    try {
      Run run = Run.prepare(plan.device(), plan.settings());
      new RunJob(new LaunchedRun(launch, plan, Optional.of(run))).start();
    } catch (IOException e) {
      throw Statuses.error(e);
    }
  }
}
