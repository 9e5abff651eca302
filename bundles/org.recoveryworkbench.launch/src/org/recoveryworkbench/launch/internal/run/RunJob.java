package org.recoveryworkbench.launch.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.engine.internal.updater.ScriptSession;
import org.recoveryworkbench.engine.internal.updater.extension.VendorLibrary;

/** Carries out one run. Its progress is the bar on recovery's screen. */
public final class RunJob extends LaunchJob {
  private static final int TICKS = 1000;

  private final Run run;
  private int ticksShown;

  /** Locks the device for the run. */
  public RunJob(LaunchedRun launched, VendorLibrary functions) throws IOException {
    super("Running", launched);
    RunSettings settings = settingsWith(functions);
    run =
        Run.prepare(
            launched.device(),
            settings.withUpdater(settings.updater().withDebugger(this::scriptStarts)));
    launched.setRun(run);
    addJobChangeListener(IJobChangeListener.onDone(event -> freeDevice()));
  }

  @Override
  void execute(IProgressMonitor monitor) throws IOException {
    monitor.beginTask("", TICKS);
    Narrator narrator = new Narrator(launched.transcript(), launched.takesKeys());
    run.addListener(narrator);
    run.addListener(event -> showProgress(event, monitor));
    RunResult result = run.execute(launched.plan().action());
    narrator.conclude(result, run);
    launched.setResult(result);
  }

  /** A job that is cancelled before it runs still holds the lock. */
  private void freeDevice() {
    try {
      run.abandon();
    } catch (IOException e) {
      launched.setProblem(Failures.describe(e));
    }
  }

  private void showProgress(RunEvent event, IProgressMonitor monitor) {
    if (event instanceof RunEvent.StageStarted stage) {
      monitor.subTask(stage.name());
    } else if (event instanceof RunEvent.Progressed progress) {
      // Recovery's bar starts again at each boot; a monitor only goes forward.
      int ticks = Math.max(ticksShown, (int) (progress.fraction() * TICKS));
      monitor.worked(ticks - ticksShown);
      ticksShown = ticks;
    }
  }

  /** A sideload, or a boot that resumes an install, runs a script that the launch did not name. */
  private Observer scriptStarts(ScriptSession session) {
    byte[] content = ByteText.encode(session.script().text());
    try {
      Optional<Path> known = launched.script();
      boolean isKnown = known.isPresent() && ScriptFiles.hasContent(known.get(), content);
      return launched.scriptStarts(
          session, isKnown ? known.get() : ScriptFiles.holding(content, Optional.empty()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
