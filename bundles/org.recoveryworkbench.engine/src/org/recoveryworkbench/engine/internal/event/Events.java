package org.recoveryworkbench.engine.internal.event;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes a run's events to its listeners, and knows the script line that they belong to. */
public final class Events {
  /** A script can ignore a failure on each of its lines; nobody reads that many. */
  private static final int MOST_REMARKS = 1000;

  private final List<RunListener> listeners = new CopyOnWriteArrayList<>();
  private final Set<RunEvent> remarks = new HashSet<>();
  private final Object delivery = new Object();
  private volatile int line;

  public void addListener(RunListener listener) {
    listeners.add(listener);
  }

  public void removeListener(RunListener listener) {
    listeners.remove(listener);
  }

  public void emit(RunEvent event) {
    synchronized (delivery) {
      for (RunListener listener : listeners) {
        listener.on(event);
      }
    }
  }

  /** Returns the script line that is running, or 0. */
  public int line() {
    return line;
  }

  public void setLine(int running) {
    line = running;
  }

  public void stage(String name) {
    emit(new RunEvent.StageStarted(name));
  }

  /** Warns of the running line. A repeat is dropped, as are those of assumptions and notes. */
  public void warn(String text) {
    remark(new RunEvent.Warned(text, line));
  }

  public void assume(String text) {
    remark(new RunEvent.Assumed(text, line));
  }

  public void note(String text) {
    remark(new RunEvent.Noted(text));
  }

  private void remark(RunEvent event) {
    synchronized (delivery) {
      if (remarks.size() < MOST_REMARKS && remarks.add(event)) {
        emit(event);
        if (remarks.size() == MOST_REMARKS) {
          emit(new RunEvent.Warned("Further warnings and assumptions are left out.", line));
        }
      }
    }
  }
}
