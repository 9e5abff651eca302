package org.recoveryworkbench.edify.internal.validation;

/** Whether a run gets to a call, unless it has failed before. */
public enum Reach {
  SURELY,
  MAYBE,
  /** Not on this device, or not at all; also wherever a syntax error hides the flow. */
  NEVER
}
