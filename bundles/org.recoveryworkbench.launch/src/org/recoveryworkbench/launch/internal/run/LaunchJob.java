package org.recoveryworkbench.launch.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.engine.internal.updater.extension.VendorLibrary;

/** Carries a launch from its start to its end, and closes it once it is removed. */
public abstract class LaunchJob extends Job {
  /** The family of the jobs that launches start. */
  public static final Object FAMILY = new Object();

  final LaunchedRun launched;

  LaunchJob(String verb, LaunchedRun launched) {
    super(verb + " " + launched.name());
    this.launched = launched;
  }

  abstract void execute(IProgressMonitor monitor) throws IOException;

  public void start() {
    RunProcess process = new RunProcess(launched);
    launched.whenEnded(() -> process.fire(DebugEvent.TERMINATE));
    launched.launch().addProcess(process);
    process.fire(DebugEvent.CREATE);
    LaunchedRuns.fire(launched, LaunchedRuns.Change.STARTED);
    // For a job that is cancelled before it runs.
    addJobChangeListener(IJobChangeListener.onDone(event -> launched.end()));
    Removal.watch(launched);
    schedule();
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == FAMILY;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      launched.plan().source().flatMap(ScriptFiles::of).ifPresent(launched::setScript);
      execute(monitor);
    } catch (IOException | UncheckedIOException e) {
      launched.setProblem(Failures.describe(e));
    } catch (RuntimeException e) {
      launched.setProblem("Recovery Workbench itself has failed. The Error Log has the details.");
      throw e;
    } finally {
      launched.end();
    }
    return Status.OK_STATUS;
  }

  @Override
  protected void canceling() {
    launched.cancel();
  }

  RunSettings settingsWith(VendorLibrary functions) {
    RunSettings settings = launched.plan().settings();
    return settings.withUpdater(settings.updater().withVendorFunctions(functions));
  }
}
