package org.recoveryworkbench.edify.internal.validation;

import java.util.List;
import java.util.Locale;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.edify.internal.catalogue.ArgumentKind;
import org.recoveryworkbench.edify.internal.syntax.Literals;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Concatenation;
import org.recoveryworkbench.edify.internal.tree.Equality;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Not;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.TextEdit;

/** Checks that values are used as what they are: blobs, strings, digests and exit statuses. */
final class ResultCheck implements CallCheck {
  private static final Releases READ_FILE_GIVES_BLOB = Releases.upTo(Release.V9);

  @Override
  public void check(CheckedCall call) {
    for (Argument argument : call.arguments()) {
      ArgumentKind kind = argument.kind();
      if (kind == ArgumentKind.BLOB) {
        argument.value().ifPresent(value -> needsBlob(call, argument, value));
      } else if (kind != ArgumentKind.DATA
          && kind != ArgumentKind.EXPRESSION
          && call.name().indexOf('.') < 0
          && isBlob(call, argument.node())) {
        needsString(call, argument.node());
      }
    }
    if (isBlob(call, call.node())
        && (Truth.isTested(call.node())
            || call.node().eContainer() instanceof Equality
            || call.node().eContainer() instanceof Concatenation)) {
      needsString(call, call.node());
    }
    if (call.name().equals("run_program") && Truth.isTested(call.node())) {
      exitStatus(call);
    }
    boolean yieldsDigest =
        call.name().equals("range_sha1") || call.name().equals("sha1_check") && call.count() == 1;
    if (yieldsDigest && call.node().eContainer() instanceof Equality equality) {
      equality.getOperands().forEach(other -> comparedDigest(call, other));
    }
  }

  private static boolean isBlob(CheckedCall call, Expression node) {
    return (Trees.isCallOf("package_extract_file", node) && Trees.children(node).size() == 1)
        || (Trees.isCallOf("read_file", node) && call.updater().isSurely(READ_FILE_GIVES_BLOB));
  }

  private static void needsBlob(CheckedCall call, Argument argument, String value) {
    String extraction = "package_extract_file(" + Literals.quote(value) + ")";
    call.error(
        Check.ARGUMENT_TYPE,
        argument.node(),
        "The %s must be an entry's contents, not its name, or the call fails. Pass it through package_extract_file."
            .formatted(argument.parameter()),
        Fix.replace(
            "Pass it through package_extract_file", Trees.span(argument.node()), extraction));
  }

  private static void needsString(CheckedCall call, Expression blob) {
    call.error(
        Check.ARGUMENT_TYPE,
        blob,
        "This yields a blob where a string is needed, so the script aborts with 'expecting string'.");
  }

  private static void exitStatus(CheckedCall call) {
    Call node = call.node();
    boolean negated = node.eContainer() instanceof Not;
    List<TextEdit> edits =
        negated
            ? List.of(
                TextEdit.insert(node.getStart(), "("), TextEdit.insert(node.getEnd(), " == \"0\")"))
            : List.of(TextEdit.insert(node.getEnd(), " == \"0\""));
    call.warn(
        Check.ALWAYS_TRUE,
        node.getName(),
        "This is always true: run_program returns a number even when the program fails, and only \"\" is false. Compare it with \"0\".",
        new Fix.Edit("Compare with \"0\"", edits));
  }

  private static void comparedDigest(CheckedCall call, Expression other) {
    String value = Trees.constant(other).orElse("");
    String lower = value.toLowerCase(Locale.ROOT);
    if (!value.isEmpty() && !ValueCheck.isSha1(value)) {
      call.warn(
          Check.BAD_HASH,
          other,
          ValueCheck.notSha1(value) + " It can never equal what " + call.name() + " returns.");
    } else if (!value.equals(lower)) {
      call.warn(
          Check.BAD_HASH,
          other,
          call.name() + " returns lower-case digits, so this can never be equal.",
          Fix.replace("Change to lower case", Trees.span(other), Literals.quote(lower)));
    }
  }
}
