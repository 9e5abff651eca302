package org.recoveryworkbench.edify.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.edify.internal.tree.And;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Concatenation;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Equality;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Group;
import org.recoveryworkbench.edify.internal.tree.Literal;
import org.recoveryworkbench.edify.internal.tree.Or;
import org.recoveryworkbench.edify.internal.tree.PreviousValue;
import org.recoveryworkbench.edify.internal.tree.Sequence;
import org.recoveryworkbench.language.internal.Span;

/** Questions about the grammar's tree. */
public final class Trees {
  private Trees() {}

  public static String name(Call call) {
    return call.getName().getValue();
  }

  public static Span span(Expression node) {
    return new Span(node.getStart(), node.getEnd());
  }

  /** Visits a node and all below it, parents first and in the order of the text. */
  public static void forEach(Expression node, Consumer<Expression> visitor) {
    visitor.accept(node);
    for (Expression child : children(node)) {
      forEach(child, visitor);
    }
  }

  public static void forEachCall(Expression node, Consumer<Call> visitor) {
    forEach(
        node,
        next -> {
          if (next instanceof Call call) {
            visitor.accept(call);
          }
        });
  }

  /** Returns the expressions directly inside a node. A call's name is not one of them. */
  public static List<Expression> children(Expression node) {
    if (node instanceof Literal) {
      return List.of();
    } else if (node instanceof Call call) {
      return call.getArguments();
    } else if (node instanceof Sequence sequence) {
      return sequence.getStatements();
    } else if (node instanceof Or or) {
      return or.getOperands();
    } else if (node instanceof And and) {
      return and.getOperands();
    } else if (node instanceof Equality equality) {
      return equality.getOperands();
    } else if (node instanceof Concatenation concatenation) {
      return concatenation.getOperands();
    }
    // Only nodes with a fixed number of children are copied, so that every question takes constant
    // time.
    return node.eContents().stream().map(Expression.class::cast).toList();
  }

  /** Returns the statements of a script or a branch, which may be a single expression. */
  public static List<Expression> statements(Expression body) {
    return body instanceof Sequence sequence ? sequence.getStatements() : List.of(body);
  }

  /** Tells whether a node is a step of a sequence, or all of a branch or of the script. */
  public static boolean isStatement(Expression node) {
    EObject parent = node.eContainer();
    return !(node instanceof Sequence)
        && (parent == null
            || parent instanceof Sequence
            || (parent instanceof Conditional conditional && conditional.getCondition() != node));
  }

  /** Tells whether nothing looks at a node's value, so that a failure there goes unnoticed. */
  public static boolean isResultIgnored(Expression node) {
    if (!(node.eContainer() instanceof Expression parent)) {
      return true;
    }
    List<Expression> siblings = children(parent);
    boolean first = siblings.get(0) == node;
    boolean last = siblings.get(siblings.size() - 1) == node;
    if (parent instanceof Sequence && !last) {
      return !usesPreviousValue(siblings.get(indexAt(siblings, node.getStart()) + 1));
    }
    boolean becomesParentsValue =
        parent instanceof Sequence
            || parent instanceof Group
            || (last && (parent instanceof And || parent instanceof Or))
            || (!first && (parent instanceof Conditional || isCallOf("ifelse", parent)));
    return becomesParentsValue && isResultIgnored(parent);
  }

  public static boolean isCallOf(String function, @Nullable EObject node) {
    return node instanceof Call call && name(call).equals(function);
  }

  /** Returns the innermost node whose text holds the offset or ends at it; at least the root. */
  public static Expression nodeAt(Expression root, int offset) {
    List<Expression> children = children(root);
    int index = indexAt(children, offset);
    return index >= 0 && offset <= children.get(index).getEnd()
        ? nodeAt(children.get(index), offset)
        : root;
  }

  /** Returns a node's value if it is made of literals alone. */
  public static Optional<String> constant(Expression node) {
    if (node instanceof Literal literal) {
      return Optional.of(literal.getValue());
    }
    if (!(node instanceof Group || node instanceof Concatenation || isCallOf("concat", node))) {
      return Optional.empty();
    }
    StringBuilder joined = new StringBuilder();
    for (Expression part : children(node)) {
      Optional<String> value = constant(part);
      if (value.isEmpty()) {
        return value;
      }
      joined.append(value.get());
    }
    return Optional.of(joined.toString());
  }

  /** Tells whether a statement starts with an operator, as in {@code a(); || abort()}. */
  public static boolean usesPreviousValue(Expression statement) {
    boolean chain =
        statement instanceof Or
            || statement instanceof And
            || statement instanceof Equality
            || statement instanceof Concatenation;
    return chain
        ? usesPreviousValue(children(statement).get(0))
        : statement instanceof PreviousValue;
  }

  /** Returns the last of the nodes that starts at or before the offset, or -1. */
  private static int indexAt(List<Expression> nodes, int offset) {
    int low = 0;
    int high = nodes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (nodes.get(middle).getStart() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
