package org.recoveryworkbench.engine.internal.recovery.install;

import java.util.OptionalInt;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.run.Failure;

/** Ends an install before its updater has run. The message is the cause in the user's terms. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final InstallError error;
  private final String shown;

  /**
   * Refuses a package.
   *
   * @param shown the error that a phone puts on its screen
   */
  Refusal(InstallError error, String shown, String cause) {
    super(cause);
    this.error = error;
    this.shown = shown;
  }

  InstallError error() {
    return error;
  }

  String shown() {
    return shown;
  }

  Failure failure(Release release) {
    return new Failure(String.valueOf(getMessage()), error.code(release), OptionalInt.empty());
  }
}
