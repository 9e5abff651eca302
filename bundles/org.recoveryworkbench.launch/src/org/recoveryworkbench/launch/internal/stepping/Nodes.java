package org.recoveryworkbench.launch.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Expression;

/** The nodes of a script at which a debugger can stop: statements and calls. */
public final class Nodes {
  private Nodes() {}

  /**
   * Returns the line that a breakpoint asked for on {@code line} belongs on: that line, the first
   * of the call that it continues, or the next one with code.
   */
  public static OptionalInt breakpointLine(Script script, int line) {
    NavigableSet<Integer> starts = new TreeSet<>();
    NavigableSet<Integer> continued = new TreeSet<>();
    Trees.forEach(
        script.root(),
        node -> {
          if (isStop(node)) {
            int first = script.line(node);
            starts.add(first);
            if (node instanceof Call && first < line && line <= script.line(node.getEnd())) {
              continued.add(first);
            }
          }
        });
    Integer found =
        starts.contains(line) || continued.isEmpty() ? starts.ceiling(line) : continued.last();
    return found == null ? OptionalInt.empty() : OptionalInt.of(found);
  }

  /** Returns a node and the stops around it, innermost first. */
  static List<Expression> stack(Expression node) {
    List<Expression> stack = new ArrayList<>();
    for (EObject at = node; at instanceof Expression outer; at = at.eContainer()) {
      if (isStop(outer)) {
        stack.add(outer);
      }
    }
    return stack;
  }

  /** Tells whether {@code inner} is {@code outer} or a part of it. */
  static boolean contains(Expression outer, Expression inner) {
    return EcoreUtil.isAncestor(outer, inner);
  }

  private static boolean isStop(Expression node) {
    return node instanceof Call || Trees.isStatement(node);
  }
}
