package org.recoveryworkbench.engine.internal.updater;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;

/** Checks a call's argument count against the catalogue, and words a mismatch as a phone does. */
final class Arity {
  /** These record the mistake and return "", so the script goes on to its own abort. */
  private static final Set<String> SOFT =
      Set.of(
          "block_image_update",
          "block_image_verify",
          "block_image_recover",
          "range_sha1",
          "check_first_block",
          "update_dynamic_partitions",
          "map_partition",
          "unmap_partition");

  /** The messages that do not follow the usual pattern. */
  private static final Map<String, String> WORDINGS =
      Map.of(
          "package_extract_file", "%s() expects 1 or 2 args, got %d",
          "set_metadata", "%s() expects an odd number of arguments, got %d",
          "set_metadata_recursive", "%s() expects an odd number of arguments, got %d",
          "apply_patch", "%s(): expected at least 6 args and an even number, got %d",
          "apply_patch_check", "%s(): expected at least 1 arg, got %d",
          "patch_partition", "%s(): Invalid number of args (expected 3, got %d)",
          "patch_partition_check", "%s(): Invalid number of args (expected 2, got %d)",
          "run_program", "%s() expects at least 1 arg",
          "sha1_check", "%s() expects at least 1 arg",
          "tune2fs", "%s() expects args, got %d");

  private final UpdaterProcess process;
  private final FunctionSpec function;
  private final List<Form> forms;

  Arity(UpdaterProcess process, FunctionSpec function) {
    this.process = process;
    this.function = function;
    this.forms = function.forms(process.release());
  }

  /** Returns the form that a call has, if the updater takes it. */
  Optional<Form> formOf(Invocation call) {
    boolean lenient = function.has(FunctionSpec.Trait.IGNORES_SURPLUS);
    return forms.stream()
        .filter(
            form ->
                form.accepts(call.count()) || (lenient && call.count() > form.required().size()))
        .findFirst();
  }

  /** Fails a call that has no form. */
  Value refuse(Invocation call) throws Abort, IOException {
    Form wanted = forms.get(forms.size() - 1);
    String why =
        function.forms().stream()
                .filter(form -> form.accepts(call.count()))
                .findFirst()
                .map(form -> "This is the form of Android %s. ".formatted(form.releases()))
                .orElse("")
            + "The updater of Android %s takes %s."
                .formatted(process.release(), wanted.signature(call.name()));
    if (SOFT.contains(call.name())) {
      String message =
          "%s expects %s, got %d"
              .formatted(
                  call.name(), Plural.of(wanted.required().size(), "argument"), call.count());
      return process.failWithCause(call, Cause.ARGUMENTS, message, why);
    }
    String wording =
        WORDINGS.getOrDefault(call.name(), "%s() expects " + expected(wanted) + ", got %d");
    throw process.abort(call, Cause.ARGUMENTS, wording.formatted(call.name(), call.count()), why);
  }

  private static String expected(Form form) {
    int fewest = form.required().size();
    if (!form.repeated().isEmpty()) {
      return fewest + "+ args";
    }
    if (!form.optional().isEmpty()) {
      return fewest + "-" + (fewest + form.optional().size()) + " args";
    }
    return fewest == 0 ? "no args" : Plural.of(fewest, "arg");
  }
}
