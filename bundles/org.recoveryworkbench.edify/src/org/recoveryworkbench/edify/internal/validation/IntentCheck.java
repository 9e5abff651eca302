package org.recoveryworkbench.edify.internal.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.syntax.Literals;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Equality;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Literal;
import org.recoveryworkbench.edify.internal.tree.Sequence;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.TextEdit;

/** Finds calls that a phone takes, although they cannot be what was meant. */
final class IntentCheck implements CallCheck {
  private static final Set<String> PARTITION_TYPES = Set.of("EMMC", "MTD");

  @Override
  public void check(CheckedCall call) {
    checkOrder(
        call,
        Parameter.FS_TYPE,
        Parameter.PARTITION_TYPE,
        (first, second) -> PARTITION_TYPES.contains(first) && !PARTITION_TYPES.contains(second));
    checkOrder(
        call,
        Parameter.LOCATION,
        Parameter.MOUNT_POINT,
        (first, second) -> second.startsWith("/dev/block/") && !first.startsWith("/dev/"));
    if (call.name().equals("package_extract_file") && call.count() == 1 && isDropped(call.node())) {
      call.warn(
          Check.NO_EFFECT,
          call.node().getName(),
          "With one argument this only returns the entry's contents, and nothing uses them. Add a destination.");
    }
  }

  /** Reports a statement that only computes a value: a function's bare name, or a comparison. */
  static void checkStatement(Expression statement, Report report) {
    if (statement instanceof Literal word
        && Catalogue.find(word.getValue()).isPresent()
        && isDropped(word)) {
      report.add(
          Check.NO_EFFECT,
          Severity.WARNING,
          Trees.span(word),
          "Without brackets this is only a string, and a phone does not call %s."
              .formatted(word.getValue()),
          List.of(Fix.insert("Add '()'", word.getEnd(), "()")));
    } else if (statement instanceof Equality
        && !Trees.usesPreviousValue(statement)
        && readsProperty(statement)
        && isDropped(statement)) {
      report.add(
          Check.NO_EFFECT,
          Severity.WARNING,
          Trees.span(statement),
          "Nothing looks at the result of this comparison, so a phone carries on either way. Put it in assert().",
          List.of(
              new Fix.Edit(
                  "Put it in assert()",
                  List.of(
                      TextEdit.insert(statement.getStart(), "assert("),
                      TextEdit.insert(statement.getEnd(), ")")))));
    }
  }

  private static boolean readsProperty(Expression comparison) {
    return Trees.children(comparison).stream()
        .anyMatch(side -> Trees.isCallOf("getprop", side) || Trees.isCallOf("file_getprop", side));
  }

  private static boolean isDropped(Expression node) {
    return node.eContainer() instanceof Sequence && Trees.isResultIgnored(node);
  }

  private static void checkOrder(
      CheckedCall call, Parameter first, Parameter second, BiPredicate<String, String> swapped) {
    Optional<String> one = call.value(first);
    Optional<String> other = call.value(second);
    if (one.isEmpty() || other.isEmpty() || !swapped.test(one.get(), other.get())) {
      return;
    }
    Expression firstNode = call.argument(first).orElseThrow().node();
    Expression secondNode = call.argument(second).orElseThrow().node();
    Fix swap =
        new Fix.Edit(
            "Swap the two arguments",
            List.of(
                new TextEdit(Trees.span(firstNode), Literals.quote(other.get())),
                new TextEdit(Trees.span(secondNode), Literals.quote(one.get()))));
    call.fails(
        Check.ARGUMENT_ORDER,
        firstNode,
        "%s takes the %s before the %s.".formatted(call.name(), first, second),
        List.of(swap));
  }
}
