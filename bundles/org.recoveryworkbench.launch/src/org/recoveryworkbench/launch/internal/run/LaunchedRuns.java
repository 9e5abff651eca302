package org.recoveryworkbench.launch.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jdt.annotation.Nullable;

/** The runs that the launch manager holds, and those who follow them. */
public final class LaunchedRuns {
  /** What happened to a run. */
  public enum Change {
    /** Comes before the run's first event, so that a listener can add itself to the run. */
    STARTED,
    SUSPENDED,
    RESUMED,
    SWEEP_PROGRESSED,
    ENDED,
    /** The run is closed after this. */
    REMOVED
  }

  /** Is called on any thread, and must not wait for the UI thread. */
  public interface Listener {
    void changed(LaunchedRun run, Change change);
  }

  private static final ListenerList<Listener> LISTENERS = new ListenerList<>();

  private LaunchedRuns() {}

  public static void addListener(Listener listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Listener listener) {
    LISTENERS.remove(listener);
  }

  /** Returns the runs that are going on or have ended, oldest first. */
  public static List<LaunchedRun> all() {
    return Arrays.stream(DebugPlugin.getDefault().getLaunchManager().getLaunches())
        .flatMap(launch -> of(launch).stream())
        .toList();
  }

  /** Returns the run of a launch, a process or an element of the Debug view. */
  public static Optional<LaunchedRun> of(@Nullable Object element) {
    ILaunch launch = element == null ? null : Adapters.adapt(element, ILaunch.class);
    if (launch != null) {
      for (IProcess process : launch.getProcesses()) {
        if (process instanceof RunProcess ours) {
          return Optional.of(ours.launched());
        }
      }
    }
    return Optional.empty();
  }

  static void fire(LaunchedRun run, Change change) {
    for (Listener listener : LISTENERS) {
      SafeRunner.run(() -> listener.changed(run, change));
    }
  }
}
