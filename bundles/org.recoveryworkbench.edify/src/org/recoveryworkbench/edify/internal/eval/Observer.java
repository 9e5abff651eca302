package org.recoveryworkbench.edify.internal.eval;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.tree.Expression;

/**
 * Follows a running script, on the thread that runs it. A method may block to suspend the script,
 * and may throw to cancel it: the exception leaves {@link Evaluator#run} as it is.
 */
public interface Observer {
  Observer NONE = new Observer() {};

  /** Precedes each node for which {@link Trees#isStatement} holds. */
  default void statementEntered(Expression statement, int line) throws IOException {}

  /** Precedes the function, and so the evaluation of its arguments. */
  default void callEntered(Invocation call) throws IOException {}

  /**
   * Follows each argument that the function asks for; {@link Invocation#evaluated} has the value.
   */
  default void argumentEvaluated(Invocation call, int index) throws IOException {}

  /** Follows a call that returned. A call that aborts is never left. */
  default void callLeft(Invocation call, Value result) throws IOException {}

  /**
   * Reports an abort once, where it begins. Outer calls may still add to the message.
   *
   * @param call the innermost call, whose callers are the stack
   */
  default void aborting(Outcome.Aborted abort, Optional<Invocation> call) throws IOException {}
}
