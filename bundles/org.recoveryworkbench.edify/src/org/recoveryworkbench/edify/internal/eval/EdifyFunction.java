package org.recoveryworkbench.edify.internal.eval;

import java.io.IOException;

/** The behaviour behind a function's name. */
@FunctionalInterface
public interface EdifyFunction {
  /**
   * Runs one call, evaluating the arguments that it needs.
   *
   * @throws Abort as {@link Invocation#abort} returns it
   * @throws IOException for what is no failure of the script, such as a power cut; it ends the run
   */
  Value call(Invocation call) throws Abort, IOException;
}
