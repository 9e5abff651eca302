package org.recoveryworkbench.edify.internal.validation;

import java.util.Optional;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.edify.internal.catalogue.Attribute;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.language.internal.Severity;

/** Checks the key and value pairs of {@code set_metadata}. A phone passes over a wrong one. */
final class Attributes {
  private Attributes() {}

  static void check(CheckedCall call, Argument key, String name) {
    Optional<Attribute> attribute = Attribute.withKey(name);
    if (attribute.isEmpty()) {
      Optional<String> near = Spelling.nearest(name, Attribute.keys());
      String advice =
          near.isPresent()
              ? Suggestions.question(near)
              : " It knows " + String.join(", ", Attribute.keys()) + ".";
      String message =
          "%s has no attribute %s, so a phone does not set it.%s"
              .formatted(call.name(), CheckedCall.show(name), advice);
      call.report(
          Check.METADATA_KEY, Severity.WARNING, key.node(), message, Suggestions.fixes(near, key));
      return;
    }
    Expression node = call.node().getArguments().get(key.index() + 1);
    Trees.constant(node).ifPresent(value -> checkValue(call, attribute.get(), node, value));
  }

  private static void checkValue(
      CheckedCall call, Attribute attribute, Expression node, String value) {
    switch (attribute) {
      case MODE, DMODE, FMODE -> ValueCheck.mode(call, node, value, Severity.WARNING);
      case UID, GID, CAPABILITIES -> {
        if (!ValueCheck.isWhole(value, attribute == Attribute.CAPABILITIES ? 0 : 10)) {
          call.warn(
              Check.BAD_NUMBER,
              node,
              "%s is not a number, so a phone sets a wrong %s or none."
                  .formatted(CheckedCall.show(value), attribute.key()));
        }
      }
      case SELABEL -> {}
    }
  }
}
