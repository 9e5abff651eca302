package org.recoveryworkbench.ui.internal.parts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.IoAction;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** Does what the user asked for in the background, one thing after another. */
public final class Work {
  /** The family of these jobs and of those that load the views. */
  public static final Object FAMILY = new Object();

  private static final ISchedulingRule IN_ORDER =
      new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
          return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
          return rule == this;
        }
      };

  /** The part of some work that runs in the background. */
  public interface Task<T> {
    T call(Progress progress) throws IOException;
  }

  /** The part that follows on the UI thread. */
  public interface Sequel<T> {
    void accept(T result) throws CoreException;
  }

  private Work() {}

  /**
   * Runs a task, and then its sequel. A failure is told in a dialog, as it is the user's to mend.
   */
  public static <T> void run(String name, Task<T> task, Sequel<T> sequel) {
    Job job = job(name, task, sequel, cause -> Dialogs.failed(name, cause));
    job.setRule(IN_ORDER);
    job.schedule();
  }

  /** Reads something beside all other work; the caller shows a failure in its own place. */
  public static <T> void read(
      String name, Task<T> task, Sequel<T> sequel, Consumer<String> failed) {
    job(name, task, sequel, failed).schedule();
  }

  private static <T> Job job(String name, Task<T> task, Sequel<T> sequel, Consumer<String> failed) {
    return new Job(name) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          T result = task.call(new MonitorProgress(monitor));
          onUiThread(() -> finish(name, result, sequel));
        } catch (IOException e) {
          onUiThread(() -> failed.accept(Failures.describe(e)));
        }
        return Status.OK_STATUS;
      }

      @Override
      public boolean belongsTo(Object family) {
        return family == FAMILY;
      }
    };
  }

  /** Changes a subject, and then shows it. */
  public static void change(String name, Subject subject, IoAction change) {
    run(
        name,
        progress -> {
          change.run();
          return subject;
        },
        UiPlugin.subjects()::show);
  }

  /** Has the workspace notice a file that was written, or a folder that was written to. */
  public static void refresh(Path written) {
    WorkspacePaths.resourceAt(written)
        .or(() -> WorkspacePaths.resourceAt(written.resolve("..").normalize()))
        .ifPresent(
            folder ->
                Job.createSystem(
                        "Refreshing",
                        (ICoreRunnable)
                            monitor -> folder.refreshLocal(IResource.DEPTH_INFINITE, monitor))
                    .schedule());
  }

  public static void onUiThread(Runnable action) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(action);
    }
  }

  private static <T> void finish(String name, T result, Sequel<T> sequel) {
    try {
      sequel.accept(result);
    } catch (CoreException e) {
      Dialogs.failed(name, e.getStatus().getMessage());
    }
  }
}
