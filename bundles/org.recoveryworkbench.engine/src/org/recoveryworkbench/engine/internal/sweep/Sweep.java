package org.recoveryworkbench.engine.internal.sweep;

import java.io.IOException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.PackageSlot;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.engine.internal.sweep.Judge.Ending;

/**
 * Runs a job once to its end, and then once more for each of its write boundaries, cutting the
 * power there and booting until the device settles. All runs are on throw-away copies, on all
 * cores.
 */
public final class Sweep {
  /** Follows a sweep, on the thread that started it. */
  public interface Listener {
    void tried(Trial trial, int done, int total);
  }

  private final Device device;
  private final Action action;
  private final RunSettings settings;
  private final Set<Run> running = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;

  public Sweep(Device device, Action action, RunSettings settings) {
    this.device = device;
    this.action = action;
    // With a clock that stands still, every run writes the same bytes at the same boundaries.
    this.settings =
        settings
            .withChanges(Device.Changes.DISCARD)
            .withClock(Clock.fixed(settings.clock().instant(), ZoneOffset.UTC));
  }

  public SweepResult run(Selection selection, Listener listener) throws IOException {
    try (Disks base = device.begin(Device.Changes.DISCARD);
        PackageSlot slot = PackageSlot.open(device, action, settings, new Events(), () -> {});
        Run whole = Run.onCopyOf(base, settings)) {
      Ending uncut = finish(whole, slot);
      if (!uncut.result().succeeded()) {
        return new SweepResult(uncut.result(), List.of(), cancelled);
      }
      Judge judge = new Judge(uncut, base, action);
      List<Callable<Optional<Trial>>> trials = new ArrayList<>();
      for (long point : selection.of(uncut.result().writes())) {
        trials.add(() -> cutAt(point, base, slot, judge));
      }
      List<Trial> done = runAll(trials, listener);
      return new SweepResult(uncut.result(), done, done.size() < trials.size());
    }
  }

  /** Stops the sweep, from any thread. What was tried so far is still reported. */
  public void cancel() {
    cancelled = true;
    running.forEach(Run::cancel);
  }

  private Optional<Trial> cutAt(long point, Disks base, PackageSlot slot, Judge judge)
      throws IOException {
    if (cancelled) {
      return Optional.empty();
    }
    Faults faults = settings.faults().withPowerCutAt(point).withPowerReturning();
    try (Run run = Run.onCopyOf(base, settings.withFaults(faults))) {
      Ending ending = finish(run, slot);
      if (ending.result().outcome() == RunResult.Outcome.CANCELLED) {
        return Optional.empty();
      }
      return Optional.of(
          new Trial(
              ending.course().boundary(point),
              judge.damage(point, ending),
              !ending.course().aospFaults().isEmpty()));
    }
  }

  private Ending finish(Run run, PackageSlot slot) throws IOException {
    Disks disks = run.inspect(state -> state);
    Course course = new Course(disks);
    run.addListener(course);
    running.add(run);
    try {
      if (cancelled) {
        run.cancel();
      }
      return new Ending(run.execute(action, slot), course, disks);
    } finally {
      running.remove(run);
    }
  }

  private List<Trial> runAll(List<Callable<Optional<Trial>>> trials, Listener listener)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    CompletionService<Optional<Trial>> completion = new ExecutorCompletionService<>(pool);
    trials.forEach(completion::submit);
    List<Trial> done = new ArrayList<>();
    try {
      for (int i = 0; i < trials.size(); i++) {
        Optional<Trial> trial = completion.take().get();
        if (trial.isPresent()) {
          done.add(trial.get());
          listener.tried(trial.get(), done.size(), trials.size());
        }
      }
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      cancel();
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new IllegalStateException(
          "a trial of the sweep broke down: " + e.getCause(), e.getCause());
    } finally {
      pool.shutdown();
    }
    done.sort(Comparator.comparingLong(trial -> trial.cut().number()));
    return done;
  }
}
