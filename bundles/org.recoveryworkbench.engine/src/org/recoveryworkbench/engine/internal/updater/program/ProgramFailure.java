package org.recoveryworkbench.engine.internal.updater.program;

import org.recoveryworkbench.core.internal.InputException;

/** A failure for which a program has an exit code other than 1. */
final class ProgramFailure extends InputException {
  private static final long serialVersionUID = 1L;

  private final int exitCode;

  ProgramFailure(int exitCode, String message) {
    super(message);
    this.exitCode = exitCode;
  }

  static int exitCodeOf(InputException failure) {
    return failure instanceof ProgramFailure coded ? coded.exitCode : 1;
  }
}
