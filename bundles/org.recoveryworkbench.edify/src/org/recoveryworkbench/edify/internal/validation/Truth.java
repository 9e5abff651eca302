package org.recoveryworkbench.edify.internal.validation;

import java.util.List;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.And;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Group;
import org.recoveryworkbench.edify.internal.tree.Not;
import org.recoveryworkbench.edify.internal.tree.Or;
import org.recoveryworkbench.edify.internal.tree.Sequence;

/** Tells how a script uses the truth of an expression. */
final class Truth {
  private Truth() {}

  /** Tells whether a node's value is only tested for being empty. */
  static boolean isTested(Expression node) {
    if (!(node.eContainer() instanceof Expression parent)) {
      return false;
    }
    if (parent instanceof Not || Trees.isCallOf("assert", parent)) {
      return true;
    }
    if (isChoice(parent)) {
      return Trees.children(parent).get(0) == node;
    }
    boolean logic = parent instanceof And || parent instanceof Or;
    return (logic && !isLast(node, parent))
        || ((logic || parent instanceof Group) && isTested(parent));
  }

  /** Tells whether the script aborts at once when a node is false. */
  static boolean abortsIfFalse(Expression node) {
    return abortsIf(false, node);
  }

  private static boolean abortsIf(boolean truth, Expression node) {
    if (!(node.eContainer() instanceof Expression parent)) {
      return false;
    }
    List<Expression> parts = Trees.children(parent);
    if (Trees.isCallOf("assert", parent)) {
      return !truth;
    } else if (Trees.isCallOf("block_image_update", parent) || Trees.isCallOf("mount", parent)) {
      // These pass on the failure of map_partition, whose "" is no device.
      return !truth && abortsIf(false, parent);
    } else if (isChoice(parent)) {
      int branch = truth ? 1 : 2;
      return parts.get(0) == node && branch < parts.size() && aborts(parts.get(branch));
    } else if (parent instanceof Not || parent instanceof Group) {
      return abortsIf(truth == parent instanceof Group, parent);
    } else if (parent instanceof And || parent instanceof Or) {
      boolean decides = truth == parent instanceof Or || isLast(node, parent);
      return decides
          ? abortsIf(truth, parent)
          : parts.get(parts.size() - 2) == node && aborts(parts.get(parts.size() - 1));
    }
    return false;
  }

  private static boolean aborts(Expression node) {
    if (node instanceof Group || node instanceof Sequence) {
      List<Expression> parts = Trees.children(node);
      return aborts(parts.get(parts.size() - 1));
    }
    return Trees.isCallOf("abort", node);
  }

  private static boolean isChoice(Expression node) {
    return node instanceof Conditional || Trees.isCallOf("ifelse", node);
  }

  private static boolean isLast(Expression node, Expression parent) {
    List<Expression> parts = Trees.children(parent);
    return parts.get(parts.size() - 1) == node;
  }
}
