package org.recoveryworkbench.engine.internal.event;

/**
 * Follows a run. Events come one at a time on the run's own threads, and the run waits while a
 * listener has one.
 */
public interface RunListener {
  void on(RunEvent event);
}
