package org.recoveryworkbench.launch.internal.run;

import java.io.IOException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.recoveryworkbench.core.internal.Failures;

/** Carries out a launched run, with progress. */
final class RunJob extends Job {
  private final LaunchedRun launched;
  private final RunProcess process;

  RunJob(LaunchedRun launched) {
    super("Running " + launched.name());
    this.launched = launched;
    process = new RunProcess(launched);
  }

  void start() {
    launched.launch().addProcess(process);
    process.fire(DebugEvent.CREATE);
    LaunchedRuns.fire(launched, LaunchedRuns.Change.STARTED);
    schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      launched.setResult(launched.run().orElseThrow().execute(launched.plan().action()));
    } catch (IOException e) {
      launched.setProblem(Failures.describe(e));
    } finally {
      launched.end();
      process.fire(DebugEvent.TERMINATE);
    }
    return Status.OK_STATUS;
  }

  @Override
  protected void canceling() {
    launched.cancel();
  }
}
