package org.recoveryworkbench.engine.internal.updater;

import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;

/** The statuses with which an updater fails. */
enum ExitStatus {
  NO_SCRIPT(4),
  UNREADABLE_SCRIPT(5),
  PARSE_ERRORS(6),
  ABORTED(7);

  private final int number;

  ExitStatus(int number) {
    this.number = number;
  }

  UpdaterExit exit(Release release, Failure failure) {
    return new UpdaterExit.Failed(
        UpdaterTrait.HAS_ONE_FAILURE_STATUS.isIn(release) ? 1 : number, failure);
  }
}
