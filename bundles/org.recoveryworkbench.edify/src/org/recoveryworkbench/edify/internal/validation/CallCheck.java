package org.recoveryworkbench.edify.internal.validation;

/** Looks at the calls of one script, in the order in which they would run. */
@FunctionalInterface
public interface CallCheck {
  void check(CheckedCall call);
}
