package org.recoveryworkbench.ui.internal.subject;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ListenerList;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;

/** The subjects that the user has turned to, the latest first. Any thread may use it. */
public final class Subjects implements LaunchedRuns.Listener {
  private final Deque<Subject> recent = new ArrayDeque<>();
  private final ListenerList<Runnable> listeners = new ListenerList<>();

  /** Adds a listener, which is called at every event of a run and so must return at once. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  public synchronized List<Subject> all() {
    return List.copyOf(recent);
  }

  public Optional<Subject> latest(Predicate<Subject> wanted) {
    return all().stream().filter(wanted).findFirst();
  }

  public Optional<FollowedRun> of(LaunchedRun run) {
    return latest(subject -> subject instanceof FollowedRun followed && followed.launched() == run)
        .map(FollowedRun.class::cast);
  }

  /** Turns the views to a subject, and has them read it anew. */
  public void show(Subject subject) {
    synchronized (this) {
      recent.remove(subject);
      recent.push(subject);
    }
    refresh();
  }

  public void forget(Predicate<Subject> gone) {
    synchronized (this) {
      recent.removeIf(gone);
    }
    refresh();
  }

  public void refresh() {
    listeners.forEach(Runnable::run);
  }

  /** Follows a run from here on. */
  public void adopt(LaunchedRun run) {
    RunHistory history =
        new RunHistory(
            System::nanoTime, () -> run.run().map(Run::scriptLine).orElse(0), this::refresh);
    history.setRunning(!run.hasEnded());
    run.run().ifPresent(engine -> engine.addListener(history));
    FollowedRun followed = new FollowedRun(run, history);
    show(followed.stored());
    show(followed);
  }

  @Override
  public void changed(LaunchedRun run, LaunchedRuns.Change change) {
    if (change == LaunchedRuns.Change.STARTED) {
      adopt(run);
    } else {
      of(run).ifPresent(followed -> update(followed, change));
    }
  }

  private void update(FollowedRun run, LaunchedRuns.Change change) {
    run.history().setRunning(!run.launched().isSuspended() && !run.launched().hasEnded());
    switch (change) {
      case SUSPENDED -> show(run);
      case REMOVED -> forget(run::equals);
      default -> refresh();
    }
  }
}
