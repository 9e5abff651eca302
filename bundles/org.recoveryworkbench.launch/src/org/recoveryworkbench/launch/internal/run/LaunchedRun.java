package org.recoveryworkbench.launch.internal.run;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.debug.core.ILaunch;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.launch.internal.config.LaunchPlan;

/** A run or a sweep, from its launch until that is removed. Any thread may use it. */
public final class LaunchedRun {
  private final ILaunch launch;
  private final LaunchPlan plan;
  private final Optional<Run> run;
  private final Transcript transcript = new Transcript();
  private volatile Optional<Path> script = Optional.empty();
  private volatile Optional<RunResult> result = Optional.empty();
  private volatile Optional<String> problem = Optional.empty();
  private volatile boolean suspended;
  private volatile boolean ended;

  LaunchedRun(ILaunch launch, LaunchPlan plan, Optional<Run> run) {
    this.launch = launch;
    this.plan = plan;
    this.run = run;
  }

  public ILaunch launch() {
    return launch;
  }

  public String name() {
    return launch.getLaunchConfiguration().getName();
  }

  public LaunchPlan plan() {
    return plan;
  }

  public Device device() {
    return plan.device();
  }

  /** Returns the engine's run, for its events and partitions. A sweep has none. */
  public Optional<Run> run() {
    return run;
  }

  public Transcript transcript() {
    return transcript;
  }

  /** Returns the file that the run's script lines refer to, once that is known. */
  public Optional<Path> script() {
    return script;
  }

  public Optional<RunResult> result() {
    return result;
  }

  /** Returns why the run ended with no result, such as a package that cannot be read. */
  public Optional<String> problem() {
    return problem;
  }

  public boolean isSuspended() {
    return suspended;
  }

  public boolean hasEnded() {
    return ended;
  }

  public void cancel() {
    run.ifPresent(Run::cancel);
  }

  public void cutPower() {
    run.ifPresent(Run::cutPower);
  }

  void setScript(Path file) {
    script = Optional.of(file);
  }

  void setResult(RunResult reached) {
    result = Optional.of(reached);
  }

  void setProblem(String message) {
    problem = Optional.of(message);
  }

  void end() {
    ended = true;
    LaunchedRuns.fire(this, LaunchedRuns.Change.ENDED);
  }
}
