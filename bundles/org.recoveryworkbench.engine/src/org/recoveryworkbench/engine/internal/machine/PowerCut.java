package org.recoveryworkbench.engine.internal.machine;

/** Unwinds a run whose power was cut. Only the run itself catches it. */
public final class PowerCut extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PowerCut() {
    super("the power was cut");
  }
}
