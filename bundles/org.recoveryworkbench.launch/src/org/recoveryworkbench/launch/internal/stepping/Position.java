package org.recoveryworkbench.launch.internal.stepping;

import org.recoveryworkbench.edify.internal.eval.Outcome;
import org.recoveryworkbench.edify.internal.tree.Expression;

/** A moment at which a run can be held. */
sealed interface Position {
  /** A statement, or a call inside one, is about to run. */
  record Before(Expression node) implements Position {}

  /** A call has the value of one more argument, and is about to go on. */
  record BackIn(Expression call) implements Position {}

  /** The device does something that is no node of a script, such as a write. */
  record OnDevice(String description) implements Position {}

  /** The script is giving up, and cannot go on. */
  record Aborting(Outcome.Aborted abort) implements Position {}
}
