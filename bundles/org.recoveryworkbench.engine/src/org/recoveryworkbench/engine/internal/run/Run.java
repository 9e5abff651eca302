package org.recoveryworkbench.engine.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.recoveryworkbench.engine.internal.boot.LifeCycle;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.event.RunListener;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.machine.PowerCut;
import org.recoveryworkbench.engine.internal.machine.WriteGate;
import org.recoveryworkbench.engine.internal.run.RunResult.Outcome;

/**
 * One run of a device. Add listeners, {@link #execute} it once, and close it when its end state is
 * of no more interest. The other methods may be called from any thread. Stop a run with {@link
 * #cancel}, never by interrupting its thread, which would close its files.
 */
public final class Run implements Closeable {
  /** Reads something from the partitions of a run. */
  public interface Inspection<T> {
    T read(Disks disks) throws IOException;
  }

  private final Disks disks;
  private final RunSettings settings;
  private final Events events = new Events();
  private final ResultCollector collector = new ResultCollector();
  private final WriteGate gate;

  private Run(Disks disks, RunSettings settings) {
    this.disks = disks;
    this.settings = settings;
    this.gate = new WriteGate(events, settings.faults());
    events.addListener(collector);
  }

  /** Locks a device for a run, until that has ended. */
  public static Run prepare(Device device, RunSettings settings) throws IOException {
    return new Run(device.begin(settings.changes()), settings);
  }

  /** Prepares a run on a throw-away copy of open disks. */
  public static Run onCopyOf(Disks disks, RunSettings settings) {
    return new Run(disks.fork(), settings.withChanges(Device.Changes.DISCARD));
  }

  public Device device() {
    return disks.device();
  }

  public RunSettings settings() {
    return settings;
  }

  public void addListener(RunListener listener) {
    events.addListener(listener);
  }

  public void removeListener(RunListener listener) {
    events.removeListener(listener);
  }

  /**
   * Runs until the device settles.
   *
   * @throws IOException if the device or the package cannot be read, or the host cannot store
   */
  public RunResult execute(Action action) throws IOException {
    try (PackageSlot slot =
        PackageSlot.open(device(), action, settings, events, gate::checkRunning)) {
      RunResult result = execute(action, slot);
      if (result.outcome() == Outcome.SUCCESS || result.outcome() == Outcome.ERROR) {
        slot.settle();
      }
      return result;
    } catch (CancellationException whilePacking) {
      return collector.result(Outcome.CANCELLED, Optional.empty());
    } finally {
      disks.release();
    }
  }

  /** As {@link #execute(Action)}, with a package that the caller has made ready for many runs. */
  public RunResult execute(Action action, PackageSlot slot) throws IOException {
    RunSettings effective = settings.withVerification(slot.needsVerification());
    try {
      Optional<Failure> failure =
          cycle(new Machine(disks, effective, slot.medium(), events, gate), action);
      return collector.result(failure.isEmpty() ? Outcome.SUCCESS : Outcome.ERROR, failure);
    } catch (PowerCut cut) {
      return collector.powerCut(gate.isAtBoundary());
    } catch (CancellationException cancelled) {
      return collector.result(Outcome.CANCELLED, Optional.empty());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Optional<Failure> cycle(Machine machine, Action action) throws IOException {
    try {
      return LifeCycle.run(machine, action);
    } catch (PowerCut cut) {
      if (!settings.faults().powerReturns()) {
        throw cut;
      }
      events.setLine(0);
      events.note(
          "The power was cut %s write boundary %d, and is back."
              .formatted(gate.isAtBoundary() ? "at" : "after", gate.boundaries()));
      gate.restorePower();
      return cycle(machine, new Action.Boot(List.of()));
    }
  }

  /**
   * Returns the script line that is running, or 0. A listener learns here where its event arose.
   */
  public int scriptLine() {
    return events.line();
  }

  /** Stops the run at once. The device is left as a power cut would leave it. */
  public void cancel() {
    gate.cancel();
  }

  /** Frees the device of a run that will never be executed. Its partitions can still be read. */
  public void abandon() throws IOException {
    disks.release();
  }

  public void cutPower() {
    gate.cutPower();
  }

  /**
   * Reads the partitions as they are now: while the run goes on, is held by a listener, or after
   * it. The run's next write waits meanwhile. {@link Disks#before} gives the state at its start.
   */
  public <T> T inspect(Inspection<T> inspection) throws IOException {
    List<T> result = new ArrayList<>();
    gate.betweenChanges(() -> result.add(inspection.read(disks)));
    return result.get(0);
  }

  @Override
  public void close() throws IOException {
    gate.betweenChanges(disks::close);
  }
}
