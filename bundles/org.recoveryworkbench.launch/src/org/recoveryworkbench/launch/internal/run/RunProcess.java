package org.recoveryworkbench.launch.internal.run;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.launch.internal.LaunchIds;

/** Presents a run as a process, which gives it a Console and a Terminate button. */
final class RunProcess extends PlatformObject implements IProcess {
  private final LaunchedRun launched;
  private final IStreamsProxy streams;
  private final Map<String, String> attributes = new ConcurrentHashMap<>();

  RunProcess(LaunchedRun launched) {
    this.launched = launched;
    streams = new TranscriptStreams(launched.transcript());
    attributes.put(ATTR_PROCESS_TYPE, LaunchIds.PROCESS_TYPE);
  }

  LaunchedRun launched() {
    return launched;
  }

  void fire(int kind) {
    DebugPlugin.getDefault().fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
  }

  @Override
  public String getLabel() {
    return "%s (Android %s)".formatted(launched.deviceName(), launched.device().release());
  }

  @Override
  public ILaunch getLaunch() {
    return launched.launch();
  }

  @Override
  public IStreamsProxy getStreamsProxy() {
    return streams;
  }

  @Override
  public void setAttribute(String key, @Nullable String value) {
    if (value == null) {
      attributes.remove(key);
    } else {
      attributes.put(key, value);
    }
  }

  @Override
  public @Nullable String getAttribute(String key) {
    return attributes.get(key);
  }

  /** Returns what {@code rwb} would exit with. */
  @Override
  public int getExitValue() throws DebugException {
    if (!isTerminated()) {
      throw new DebugException(Status.error("The run has not ended."));
    }
    Optional<RunResult> result = launched.result();
    if (result.isEmpty()) {
      return 2;
    }
    if (launched.sweepResult().isPresent()) {
      return launched.sweepResult().get().passed() ? 0 : 1;
    }
    return switch (result.get().outcome()) {
      case SUCCESS -> 0;
      case ERROR, CANCELLED -> 1;
      case POWER_CUT -> 3;
    };
  }

  @Override
  public boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public boolean isTerminated() {
    return launched.hasEnded();
  }

  @Override
  public void terminate() {
    launched.cancel();
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == ILaunch.class) {
      return type.cast(getLaunch());
    }
    if (type == ILaunchConfiguration.class) {
      return type.cast(getLaunch().getLaunchConfiguration());
    }
    return super.getAdapter(type);
  }
}
