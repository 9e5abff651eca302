package org.recoveryworkbench.engine.internal.machine;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.recoveryworkbench.core.internal.IoAction;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * The one door through which a run changes stored state. Each passage is a write boundary: it is
 * counted and announced, and the run can be cancelled, cut or made to fail there. Once the power is
 * cut the door stays shut, so no clean-up code can write what a dead phone would not.
 */
public final class WriteGate {
  private final Events events;
  private final Faults faults;
  private final ReadWriteLock storage = new ReentrantReadWriteLock();
  private final Object counting = new Object();
  private volatile long boundaries;
  private volatile int ioErrors;
  private volatile boolean atBoundary;
  private volatile boolean cut;
  private volatile boolean cancelled;

  public WriteGate(Events events, Faults faults) {
    this.events = events;
    this.faults = faults;
  }

  /**
   * Makes one change to a partition. Threads may pass side by side.
   *
   * @param action the change in words, such as "rename /system/a"
   * @throws VolumeException with {@link Errno#EIO} where the run injects an I/O error
   */
  public void pass(String partition, String action, IoAction change) throws IOException {
    admit(partition, action);
    Lock shared = storage.readLock();
    shared.lock();
    try {
      change.run();
    } finally {
      shared.unlock();
    }
  }

  /**
   * Ends the run here if it was cancelled or its power was cut. Long work that writes nothing, and
   * any wait, calls this often.
   *
   * @throws CancellationException if the run was cancelled
   * @throws PowerCut if its power was cut
   */
  public void checkRunning() {
    if (cut) {
      throw new PowerCut();
    }
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /** Runs {@code reader} between changes, from any thread. */
  public void betweenChanges(IoAction reader) throws IOException {
    Lock exclusive = storage.writeLock();
    exclusive.lock();
    try {
      reader.run();
    } finally {
      exclusive.unlock();
    }
  }

  public void cancel() {
    cancelled = true;
  }

  public void cutPower() {
    cut = true;
  }

  /** Opens the door again, once all that was running when the power went has ended. */
  public void restorePower() {
    cut = false;
    atBoundary = false;
  }

  /** Tells whether the run has reached a write boundary and not passed it. */
  public boolean isAtBoundary() {
    return atBoundary;
  }

  /** Returns how many write boundaries the run has reached. */
  public long boundaries() {
    return boundaries;
  }

  /** Returns how many I/O errors were injected so far. */
  public int ioErrors() {
    return ioErrors;
  }

  private void admit(String partition, String action) throws VolumeException {
    synchronized (counting) {
      checkRunning();
      boundaries++;
      atBoundary = true;
      events.emit(new RunEvent.WriteBoundary(boundaries, partition, action, events.line()));
      if (boundaries == faults.powerCutAt().orElse(0)) {
        cutPower();
      }
      checkRunning();
      atBoundary = false;
      if (faults
          .ioError()
          .filter(fault -> fault.partition().equals(partition) && ioErrors < fault.times())
          .isPresent()) {
        ioErrors++;
        throw new VolumeException(Errno.EIO, partition, "injected");
      }
    }
  }
}
