package org.recoveryworkbench.jdt.internal;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;

/**
 * Keeps the workspace still while JDT's model is read. A read that overlaps a change of a class
 * path can leave the old path in JDT's cache, for every later reader, and one that overlaps the
 * removal of a project fills the error log.
 */
final class ModelLock {
  private ModelLock() {}

  /** A read of the Java model. */
  interface Read<T, E extends Exception> {
    T run() throws E;
  }

  /** Waits for builds and changes of the workspace to end, and holds off others meanwhile. */
  static <T, E extends Exception> T holding(@Nullable IProgressMonitor monitor, Read<T, E> read)
      throws E {
    ISchedulingRule rule = rule();
    try {
      Job.getJobManager().beginRule(rule, monitor);
      return read.run();
    } finally {
      Job.getJobManager().endRule(rule);
    }
  }

  /** The UI thread must not wait for the lock, and a thread with a narrower rule cannot have it. */
  static boolean suitsThisThread() {
    ISchedulingRule held = Job.getJobManager().currentRule();
    return held == null ? Display.getCurrent() == null : held.contains(rule());
  }

  private static ISchedulingRule rule() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
