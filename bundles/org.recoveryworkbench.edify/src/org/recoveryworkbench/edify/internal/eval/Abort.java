package org.recoveryworkbench.edify.internal.eval;

/**
 * Unwinds a script that has aborted. The message lives in the {@link Evaluator}, as it does in a
 * phone's interpreter state, since the calls on the way out may add to it.
 */
public final class Abort extends Exception {
  private static final long serialVersionUID = 1L;

  Abort() {
    super(null, null, false, false);
  }
}
