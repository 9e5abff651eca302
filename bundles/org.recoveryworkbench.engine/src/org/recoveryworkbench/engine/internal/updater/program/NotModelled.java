package org.recoveryworkbench.engine.internal.updater.program;

/** A command line that no model can play. It is thrown before anything has been changed. */
final class NotModelled extends Exception {
  private static final long serialVersionUID = 1L;

  /**
   * Refuses a command line.
   *
   * @param what words such as "the option -x"
   */
  NotModelled(String what) {
    super(what);
  }
}
