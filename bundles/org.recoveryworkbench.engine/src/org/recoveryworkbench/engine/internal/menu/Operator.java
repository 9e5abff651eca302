package org.recoveryworkbench.engine.internal.menu;

import java.util.Optional;

/** Whoever holds the phone. Recovery calls an operator on the run's thread. */
public interface Operator {
  /** Stands for a phone that is left alone. */
  Operator NOBODY = (screen, checkRunning) -> Optional.empty();

  /**
   * Waits for the next key.
   *
   * @param checkRunning to be called several times a second while waiting; it throws to end the run
   * @return empty if no key will ever come, which leaves recovery as a phone that is left alone
   */
  Optional<Key> nextKey(Screen screen, Runnable checkRunning);

  /** Takes {@link Key#REBOOT} if it was pressed while recovery is busy. This never waits. */
  default boolean takeRebootKey() {
    return false;
  }
}
