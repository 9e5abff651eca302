package org.recoveryworkbench.engine.internal.recovery.install;

import static org.recoveryworkbench.core.internal.Release.V7_0;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.core.internal.Release.V8_0;
import static org.recoveryworkbench.core.internal.Release.V9;

import java.util.Optional;
import java.util.OptionalInt;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.engine.internal.recovery.session.Status;

/** The ways in which recovery itself turns a package down. */
enum InstallError {
  LOW_BATTERY(Status.SKIPPED, 20, V7_0),
  BOOT_REASON(Status.SKIPPED, 23, V7_1),
  /** The volumes cannot be made ready. */
  MOUNTS(Status.ERROR),
  /** The package's own volume does not mount. */
  NO_VOLUME(Status.CORRUPT, 26, V9),
  NO_PACKAGE(Status.CORRUPT, 26, V9),
  NO_KEYS(Status.CORRUPT, 21, V7_0),
  SIGNATURE(Status.CORRUPT, 21, V7_0),
  BAD_ZIP(Status.CORRUPT, 22, V7_0),
  INCOMPATIBLE(Status.CORRUPT, 24, V8_0),
  NO_METADATA(Status.CORRUPT),
  WRONG_METADATA(Status.ERROR, 28, V9),
  NO_UPDATER(Status.CORRUPT, 28, V9);

  private final Status status;
  private final int code;
  private final Optional<Releases> recordedIn;

  InstallError(Status status) {
    this.status = status;
    this.code = 0;
    this.recordedIn = Optional.empty();
  }

  InstallError(Status status, int code, Release firstRecorded) {
    this.status = status;
    this.code = code;
    this.recordedIn = Optional.of(Releases.since(firstRecorded));
  }

  Status status() {
    return status;
  }

  /** Returns the number that a release records in last_install, if it records one. */
  OptionalInt code(Release release) {
    return recordedIn.filter(releases -> releases.contains(release)).isPresent()
        ? OptionalInt.of(code)
        : OptionalInt.empty();
  }
}
