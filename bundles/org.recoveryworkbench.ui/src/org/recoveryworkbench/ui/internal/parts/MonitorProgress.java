package org.recoveryworkbench.ui.internal.parts;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.recoveryworkbench.ota.internal.Progress;

/** Shows the engine's progress on a monitor, and stops the work when that is cancelled. */
public final class MonitorProgress implements Progress {
  private static final int TICKS = 1000;

  private final SubMonitor monitor;
  private int shown;

  public MonitorProgress(IProgressMonitor parent) {
    monitor = SubMonitor.convert(parent, TICKS);
  }

  @Override
  public void report(long done, long total) {
    monitor.checkCanceled();
    int reached = (int) (TICKS * (double) done / Math.max(1, total));
    if (reached > shown) {
      monitor.worked(reached - shown);
      shown = reached;
    }
  }
}
