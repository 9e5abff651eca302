package org.recoveryworkbench.launch.internal.stepping;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Expression;

/** How far a suspended run is to go. */
public enum Step {
  INTO,
  OVER,
  RETURN;

  /**
   * Returns the test for the position that ends this step.
   *
   * @param from the node of the frame that is stepped; none for a frame of the device, which steps
   *     from write to write
   */
  Predicate<Position> goal(Optional<Expression> from) {
    if (from.isEmpty()) {
      return position -> this != RETURN || !(position instanceof Position.OnDevice);
    }
    Expression node = from.get();
    List<Expression> stack = Nodes.stack(node);
    // Returning from a statement leaves the branch that it is in.
    boolean leavesBranch = this == RETURN && Trees.isStatement(node) && stack.size() > 1;
    Expression skipped = leavesBranch ? stack.get(1) : node;
    return position -> {
      if (position instanceof Position.BackIn back) {
        return back.call() != node && Nodes.contains(back.call(), node);
      }
      return position instanceof Position.Before before && stopsBefore(before.node(), skipped);
    };
  }

  private boolean stopsBefore(Expression next, Expression skipped) {
    return switch (this) {
      case INTO -> true;
      case OVER -> Trees.isStatement(next) || !Nodes.contains(skipped, next);
      case RETURN -> Trees.isStatement(next) && !Nodes.contains(skipped, next);
    };
  }
}
