package org.recoveryworkbench.engine.internal.proposal;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.And;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Equality;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Group;
import org.recoveryworkbench.edify.internal.tree.Not;
import org.recoveryworkbench.edify.internal.tree.Or;

/** Makes a script's checks pass: those in an {@code assert}, and those before {@code || abort}. */
final class Requirements {
  private final Sketch sketch;

  private Requirements(Sketch sketch) {
    this.sketch = sketch;
  }

  static void meet(Script script, Sketch sketch) {
    Trees.forEach(script.root(), new Requirements(sketch)::visit);
  }

  /**
   * For an update-binary that does not say what it has. A name with no dot may be a typing slip.
   */
  static void declareVendorFunctions(Script script, Sketch sketch) {
    Trees.forEachCall(
        script.root(),
        call -> {
          String function = Trees.name(call);
          if (function.contains(".")
              && isVendors(function)
              && !sketch.functions.containsKey(function)) {
            sketch.functions.put(function, "t");
            sketch.notes.add("The vendor function %s is declared to succeed.".formatted(function));
          }
        });
  }

  private void visit(Expression node) {
    List<Expression> inside = Trees.children(node);
    if (Trees.isCallOf("assert", node)) {
      inside.forEach(condition -> meet(condition, true));
    } else if (node instanceof Or && aborts(inside.get(inside.size() - 1))) {
      meet(node, true);
    } else if ((node instanceof Conditional || Trees.isCallOf("ifelse", node))
        && inside.size() > 1) {
      if (aborts(inside.get(1))) {
        meet(inside.get(0), false);
      } else if (inside.size() > 2 && aborts(inside.get(2))) {
        meet(inside.get(0), true);
      }
    }
  }

  private static boolean aborts(Expression branch) {
    return branch instanceof Group group
        ? aborts(group.getInner())
        : Trees.statements(branch).stream()
            .anyMatch(statement -> Trees.isCallOf("abort", statement));
  }

  /** Tries to give a condition the wanted truth, and tells whether it now has it. */
  private boolean meet(Expression condition, boolean wanted) {
    List<Expression> inside = Trees.children(condition);
    if (condition instanceof Group || condition instanceof Not) {
      return meet(inside.get(0), wanted == condition instanceof Group);
    }
    if (condition instanceof Or || condition instanceof And) {
      boolean oneSuffices = wanted == condition instanceof Or;
      return oneSuffices
          ? inside.stream().anyMatch(operand -> meet(operand, wanted))
          : inside.stream().filter(operand -> meet(operand, wanted)).count() == inside.size();
    }
    if (condition instanceof Equality equality && inside.size() == 2) {
      boolean equal = wanted == equality.getOperators().get(0).equals("==");
      return equal
          && (assign(inside.get(0), inside.get(1)) || assign(inside.get(1), inside.get(0)));
    }
    return wanted
        && Trees.isCallOf("is_substring", condition)
        && inside.size() == 2
        && assign(inside.get(1), inside.get(0));
  }

  private boolean assign(Expression source, Expression expected) {
    Optional<String> value = Trees.constant(expected);
    if (!(source instanceof Call call) || value.isEmpty()) {
      return false;
    }
    String function = Trees.name(call);
    List<String> arguments =
        call.getArguments().stream()
            .flatMap(argument -> Trees.constant(argument).stream())
            .toList();
    if (function.equals("getprop") && arguments.size() == 1) {
      sketch.property(arguments.get(0), value.get());
      return value.get().equals(sketch.properties.get(arguments.get(0)));
    }
    if (function.equals("file_getprop")
        && arguments.size() == 2
        && !arguments.get(0).startsWith("/tmp/")) {
      sketch.notes.add(
          "The script checks %s in %s, a file of the installed system. Give the device an image that has it."
              .formatted(arguments.get(1), arguments.get(0)));
    } else if (isVendors(function) && value.get().matches("[\\w.-]*")) {
      sketch.functions.putIfAbsent(function, value.get());
      sketch.notes.add(
          "The vendor function %s is declared to return what the script expects."
              .formatted(function));
      return true;
    }
    return false;
  }

  private static boolean isVendors(String function) {
    return function.matches("[\\w.]+")
        && Catalogue.find(function).map(known -> known.has(FunctionSpec.Trait.VENDOR)).orElse(true);
  }
}
