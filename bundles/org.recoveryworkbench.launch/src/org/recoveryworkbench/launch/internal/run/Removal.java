package org.recoveryworkbench.launch.internal.run;

import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchListener;
import org.eclipse.debug.core.ILaunchManager;

/** Closes a run once it has ended and its launch is removed, in whichever order that happens. */
final class Removal implements ILaunchListener {
  private final LaunchedRun launched;
  private final AtomicInteger awaited = new AtomicInteger(2);

  private Removal(LaunchedRun launched) {
    this.launched = launched;
  }

  static void watch(LaunchedRun launched) {
    Removal removal = new Removal(launched);
    launched.whenEnded(removal::arrive);
    manager().addLaunchListener(removal);
  }

  @Override
  public void launchRemoved(ILaunch launch) {
    if (launch == launched.launch()) {
      manager().removeLaunchListener(this);
      launched.cancel();
      arrive();
    }
  }

  @Override
  public void launchAdded(ILaunch launch) {}

  @Override
  public void launchChanged(ILaunch launch) {}

  private void arrive() {
    if (awaited.decrementAndGet() == 0) {
      LaunchedRuns.fire(launched, LaunchedRuns.Change.REMOVED);
      Job closing =
          Job.createSystem(
              "Closing " + launched.name(), (ICoreRunnable) monitor -> launched.close());
      closing.schedule();
    }
  }

  private static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }
}
