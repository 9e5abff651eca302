package org.recoveryworkbench.engine.internal.updater.process;

import java.io.IOException;

/** Unwinds a script whose updater is gone without an abort: it crashed, or the phone rebooted. */
public final class ProcessEnded extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient UpdaterExit exit;

  public ProcessEnded(UpdaterExit exit) {
    super("the updater has ended");
    this.exit = exit;
  }

  public UpdaterExit exit() {
    return exit;
  }
}
