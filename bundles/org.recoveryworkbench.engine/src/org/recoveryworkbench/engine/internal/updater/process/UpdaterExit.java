package org.recoveryworkbench.engine.internal.updater.process;

import org.recoveryworkbench.engine.internal.run.Failure;

/** How an updater's process ended. */
public sealed interface UpdaterExit {
  /** It exited with status 0. */
  record Succeeded() implements UpdaterExit {}

  /** It exited with another status. */
  record Failed(int status, Failure failure) implements UpdaterExit {}

  /** A signal ended it. */
  record Killed(int signal, Failure failure) implements UpdaterExit {}

  /**
   * The script called {@code reboot_now}: the phone restarts at once, and recovery does no more.
   *
   * @param target the reboot mode, such as {@code recovery}; empty for a plain reboot
   */
  record Rebooted(String target) implements UpdaterExit {}

  /** The update-binary is one that we cannot play. Nothing ran, and it has no status. */
  record NotSimulated(Failure failure) implements UpdaterExit {}
}
