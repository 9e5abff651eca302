package org.recoveryworkbench.launch.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.menu.Key;
import org.recoveryworkbench.engine.internal.menu.Keypad;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.sweep.SweepResult;
import org.recoveryworkbench.engine.internal.sweep.Trial;
import org.recoveryworkbench.engine.internal.updater.ScriptSession;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.launch.internal.config.LaunchPlan;

/** A run or a sweep, from its launch until that is removed. Any thread may use it. */
public final class LaunchedRun {
  /** Says how far a sweep has got. */
  public record SweepProgress(int done, int total, List<Trial> failures) {}

  private static final int POLL_MILLIS = 100;

  private final ILaunch launch;
  private final LaunchPlan plan;
  private final CountDownLatch end = new CountDownLatch(1);
  private final Transcript transcript = new Transcript();
  private final Resources resources = new Resources();
  private final List<Runnable> stopActions = new CopyOnWriteArrayList<>();
  private final List<Runnable> endActions = new CopyOnWriteArrayList<>();
  private volatile BiFunction<ScriptSession, Path, Observer> scriptObserver =
      (session, file) -> Observer.NONE;
  private volatile Optional<Run> run = Optional.empty();
  private volatile Optional<Path> script = Optional.empty();
  private volatile Optional<RunResult> result = Optional.empty();
  private volatile Optional<SweepProgress> sweepProgress = Optional.empty();
  private volatile Optional<SweepResult> sweepResult = Optional.empty();
  private volatile Optional<String> problem = Optional.empty();
  private volatile boolean suspended;
  private volatile boolean cancelled;

  public LaunchedRun(ILaunch launch, LaunchPlan plan) {
    this.launch = launch;
    this.plan = plan;
  }

  public ILaunch launch() {
    return launch;
  }

  public String name() {
    return plan.name();
  }

  public LaunchPlan plan() {
    return plan;
  }

  public Device device() {
    return plan.device();
  }

  /** Names the device by its path, since most are in a folder that is called "device". */
  public String deviceName() {
    return WorkspacePaths.of(device().folder());
  }

  /** Returns the engine's run, for its events and partitions. A sweep has none. */
  public Optional<Run> run() {
    return run;
  }

  public Transcript transcript() {
    return transcript;
  }

  /** Returns what is closed when the launch is removed. */
  public Resources resources() {
    return resources;
  }

  /** Returns the file that the run's script lines refer to, once that is known. */
  public Optional<Path> script() {
    return script;
  }

  /** Returns how a run ended; for a sweep, the run with no power cut. */
  public Optional<RunResult> result() {
    return result;
  }

  public Optional<SweepProgress> sweepProgress() {
    return sweepProgress;
  }

  public Optional<SweepResult> sweepResult() {
    return sweepResult;
  }

  /** Returns why the run ended with no result, such as a package that cannot be read. */
  public Optional<String> problem() {
    return problem;
  }

  public boolean isSuspended() {
    return suspended;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  public boolean hasEnded() {
    return end.getCount() == 0;
  }

  /** Waits for the run to end, or returns false when the monitor is cancelled. */
  public boolean awaitEnd(IProgressMonitor monitor) throws InterruptedException {
    while (!end.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (monitor.isCanceled()) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether {@link #press} has any effect. */
  public boolean takesKeys() {
    return !hasEnded() && plan.settings().boot().operator() instanceof Keypad;
  }

  public void press(Key key) {
    if (plan.settings().boot().operator() instanceof Keypad keypad) {
      keypad.press(key);
    }
  }

  public void cancel() {
    cancelled = true;
    run.ifPresent(Run::cancel);
    stopActions.forEach(Runnable::run);
  }

  /** Cuts the power of a run. A sweep is left to cut its own. */
  public void cutPower() {
    if (run.isPresent()) {
      run.get().cutPower();
      stopActions.forEach(Runnable::run);
    }
  }

  /** Adds what has to follow a cancel or a power cut, for the run to notice it. */
  public void whenStopped(Runnable action) {
    stopActions.add(action);
  }

  public void whenEnded(Runnable action) {
    endActions.add(action);
  }

  /** Has each script that starts followed by an observer, which is told the script's file. */
  public void observeScripts(BiFunction<ScriptSession, Path, Observer> observer) {
    scriptObserver = observer;
  }

  public void setSuspended(boolean held) {
    suspended = held;
    LaunchedRuns.fire(this, held ? LaunchedRuns.Change.SUSPENDED : LaunchedRuns.Change.RESUMED);
  }

  public void close() {
    try {
      resources.close();
    } catch (IOException e) {
      ILog.of(LaunchedRun.class).error("The files of '%s' cannot be closed.".formatted(name()), e);
    }
  }

  Observer scriptStarts(ScriptSession session, Path file) {
    setScript(file);
    return scriptObserver.apply(session, file);
  }

  void setRun(Run prepared) {
    run = Optional.of(resources.add(prepared));
  }

  void setScript(Path file) {
    script = Optional.of(file);
  }

  void setResult(RunResult reached) {
    result = Optional.of(reached);
  }

  void setSweepProgress(SweepProgress progress) {
    sweepProgress = Optional.of(progress);
    LaunchedRuns.fire(this, LaunchedRuns.Change.SWEEP_PROGRESSED);
  }

  void setSweepResult(SweepResult reached) {
    sweepResult = Optional.of(reached);
    setResult(reached.uncut());
  }

  void setProblem(String message) {
    problem = Optional.of(message);
    transcript.add(Transcript.Kind.FAILURE, message);
  }

  void end() {
    if (hasEnded()) {
      return;
    }
    end.countDown();
    LaunchedRuns.fire(this, LaunchedRuns.Change.ENDED);
    endActions.forEach(Runnable::run);
  }
}
