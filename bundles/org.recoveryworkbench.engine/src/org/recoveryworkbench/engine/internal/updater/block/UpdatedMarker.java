package org.recoveryworkbench.engine.internal.updater.block;

import java.io.IOException;
import org.recoveryworkbench.engine.internal.updater.process.CacheSpace;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;

/** An empty file on /cache, by which a retry from Android 10 on skips a finished step. */
record UpdatedMarker(UpdaterProcess process, String name) {
  /** Tells whether an earlier attempt finished the step. A first attempt removes a stale marker. */
  boolean skipsStep() throws IOException {
    if (!process.has(UpdaterTrait.RECORDS_EVERY_COMMAND)) {
      return false;
    }
    if (!process.isRetry()) {
      process.storage().unlink(file());
    }
    return process.files().exists(file());
  }

  void set() throws IOException {
    if (process.has(UpdaterTrait.RECORDS_EVERY_COMMAND)) {
      process.files().createDirectories(CacheSpace.RECOVERY_FOLDER, 0700);
      process.files().write(file(), new byte[0], 0644);
      process.console().log("Wrote updated marker to " + file());
    }
  }

  private String file() {
    return CacheSpace.RECOVERY_FOLDER + "/" + name + ".UPDATED";
  }
}
