package org.recoveryworkbench.engine.internal.recovery.session;

/** The results of a job: {@code INSTALL_SUCCESS} and its kin in install.h, in their order. */
public enum Status {
  SUCCESS,
  ERROR,
  CORRUPT,
  NONE,
  SKIPPED,
  RETRY;

  /** Returns the value that recovery prints. */
  public int number() {
    return ordinal();
  }

  public boolean isError() {
    return this == ERROR || this == CORRUPT;
  }
}
