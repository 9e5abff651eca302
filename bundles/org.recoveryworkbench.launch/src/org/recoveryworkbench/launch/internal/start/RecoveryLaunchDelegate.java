package org.recoveryworkbench.launch.internal.start;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.recoveryworkbench.engine.internal.updater.extension.VendorLibrary;
import org.recoveryworkbench.launch.internal.LaunchIds;
import org.recoveryworkbench.launch.internal.Statuses;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Circumstances;
import org.recoveryworkbench.launch.internal.config.LaunchPlan;
import org.recoveryworkbench.launch.internal.debug.RunTarget;
import org.recoveryworkbench.launch.internal.debug.ScriptLocator;
import org.recoveryworkbench.launch.internal.run.LaunchJob;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.launch.internal.run.RunJob;
import org.recoveryworkbench.launch.internal.run.SweepJob;
import org.recoveryworkbench.launch.internal.run.Transcript;
import org.recoveryworkbench.launch.internal.stepping.Debugger;
import org.recoveryworkbench.launch.internal.vendor.FunctionSources;

/** Launches Recovery Install configurations. */
public final class RecoveryLaunchDelegate extends LaunchConfigurationDelegate {
  /** Its handler is given a {@link LaunchedRun}, and answers whether to end that. */
  private static final IStatus DEVICE_BUSY =
      new Status(IStatus.INFO, LaunchIds.PLUGIN, 1, "The device is in use.", null);

  /** Only projects with vendor functions need a build, and loading them does that. */
  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  /** A run that was left suspended is easy to forget, so offer to end it. */
  @Override
  public boolean preLaunchCheck(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor)
      throws CoreException {
    Path device = LaunchPlan.device(configuration).folder();
    for (LaunchedRun other : LaunchedRuns.all()) {
      if (!other.hasEnded() && other.device().folder().equals(device) && !makeWay(other, monitor)) {
        return false;
      }
    }
    return super.preLaunchCheck(configuration, mode, monitor);
  }

  @Override
  protected IBreakpoint[] getBreakpoints(ILaunchConfiguration configuration) {
    return DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(LaunchIds.DEBUG_MODEL);
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    LaunchPlan plan = LaunchPlan.of(configuration);
    LaunchedRun launched = new LaunchedRun(launch, plan);
    boolean started = false;
    try {
      VendorLibrary functions = FunctionSources.load(configuration, launched.resources(), monitor);
      FunctionSources.oversight(configuration)
          .ifPresent(
              text -> launched.transcript().add(Transcript.Kind.WARNING, "warning: " + text));
      LaunchJob job =
          plan.kind().isSweep()
              ? new SweepJob(launched, functions, Circumstances.selection(configuration))
              : new RunJob(launched, functions);
      if (ILaunchManager.DEBUG_MODE.equals(mode) && !plan.kind().isSweep()) {
        launch.setSourceLocator(new ScriptLocator());
        RunTarget.attach(launched, debuggerOptions(configuration));
      }
      job.start();
      started = true;
    } catch (IOException e) {
      throw Statuses.error(e);
    } finally {
      if (!started) {
        launched.close();
      }
    }
  }

  /** Returns false to give up the launch. With nobody to ask, the device's lock refuses it. */
  private static boolean makeWay(LaunchedRun other, IProgressMonitor monitor) throws CoreException {
    IStatusHandler prompter = DebugPlugin.getDefault().getStatusHandler(promptStatus);
    if (prompter == null) {
      return true;
    }
    if (!Boolean.TRUE.equals(prompter.handleStatus(DEVICE_BUSY, other))) {
      return false;
    }
    other.cancel();
    try {
      return other.awaitEnd(monitor);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static Debugger.Options debuggerOptions(ILaunchConfiguration configuration)
      throws CoreException {
    return new Debugger.Options(
        Attributes.SUSPEND_AT_START.get(configuration),
        Attributes.SUSPEND_ON_ABORT.get(configuration),
        Attributes.SUSPEND_AT_WRITE.get(configuration));
  }
}
