package org.recoveryworkbench.cli.internal;

/** How a command ends. The codes are a published contract. */
public enum Exit {
  SUCCESS(0),
  /** The thing examined failed: an install, a check, a signature. */
  FAILED(1),
  /** A wrong call, or input that cannot be read. */
  UNUSABLE(2),
  POWER_CUT(3),
  /** What a shell reports after Ctrl-C. */
  INTERRUPTED(130);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
