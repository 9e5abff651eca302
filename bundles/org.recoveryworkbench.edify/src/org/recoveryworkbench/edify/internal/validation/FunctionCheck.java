package org.recoveryworkbench.edify.internal.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait;
import org.recoveryworkbench.edify.internal.surroundings.Declarations;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Literal;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.TextEdit;

/** Checks that the updater has a function, and takes that many arguments for it. */
final class FunctionCheck implements CallCheck {
  private static final Releases ONE_FAILURE_STATUS = Releases.since(Release.V11);

  /** A name that differs from one of AOSP's in its verb. */
  private static final Pattern VERB =
      Pattern.compile("set_?prop$|^re_?mount$|^get_(perm|progress)");

  private final Declarations declarations;
  private final Suggestions suggestions = new Suggestions();

  /** Another updater or a declaration answers all calls of a name, so only the first is marked. */
  private final Set<String> reported = new HashSet<>();

  FunctionCheck(Declarations declarations) {
    this.declarations = declarations;
  }

  @Override
  public void check(CheckedCall call) {
    Optional<FunctionSpec> known = Catalogue.find(call.name());
    Optional<DeclaredFunction> declared = declarations.find(call.name());
    if (call.updater().has(call.name()) || declared.isPresent()) {
      known.ifPresentOrElse(
          function -> count(call, function),
          () -> declared.ifPresent(function -> count(call, function)));
    } else if (known.isPresent() && !known.get().has(Trait.VENDOR)) {
      if (reported.add(call.name())) {
        unavailable(call, known.get());
      }
    } else {
      unknown(call, known.isPresent());
    }
  }

  private static void unavailable(CheckedCall call, FunctionSpec function) {
    String updater =
        call.updater().complete()
            ? "this package's update-binary"
            : "the updater of Android " + call.updater().releases();
    String kept = function.has(Trait.KEPT_BY_CUSTOM_ROMS) ? ", and LineageOS and TWRP kept it" : "";
    String message =
        "'%s' is not in %s, so %s. AOSP has it in %s%s."
            .formatted(call.name(), updater, refusal(call), function.releases(), kept);
    boolean mayHaveIt = !call.updater().complete() && function.has(Trait.KEPT_BY_CUSTOM_ROMS);
    List<Fix> fixes = mayHaveIt ? List.of(Declarations.fix(call.name())) : List.of();
    call.report(Check.UNAVAILABLE_FUNCTION, Severity.ERROR, call.node().getName(), message, fixes);
  }

  private void unknown(CheckedCall call, boolean ofSomeVendor) {
    String name = call.name();
    String shown = CheckedCall.show(name);
    Literal where = call.node().getName();
    Optional<String> near = suggestions.nearest(name, () -> available(call));
    List<Fix> fixes = new ArrayList<>();
    near.ifPresent(meant -> fixes.add(Fix.changeTo(Trees.span(where), meant)));
    if (!call.updater().complete() && name.matches("[\\w:/.]+")) {
      fixes.add(Declarations.fix(name));
    }
    if (call.updater().complete() || near.filter(meant -> isSlip(name, meant)).isPresent()) {
      String lacks = call.updater().complete() ? "This package's update-binary has" : "There is";
      String message = "%s no function %s, so %s.".formatted(lacks, shown, refusal(call));
      call.report(
          Check.UNKNOWN_FUNCTION,
          Severity.ERROR,
          where,
          message + Suggestions.question(near),
          fixes);
    } else if (reported.add(name)) {
      String what =
          ofSomeVendor ? "in some makers' updaters only" : "unknown to the chosen updater";
      String message =
          "%s is %s. If yours has it, declare it as a vendor function; if not, %s."
              .formatted(shown, what, refusal(call));
      call.report(
          Check.UNKNOWN_FUNCTION,
          Severity.WARNING,
          where,
          message + Suggestions.question(near),
          fixes);
    }
  }

  private static String refusal(CheckedCall call) {
    return "the whole script is refused before anything runs (status %d)"
        .formatted(call.updater().isSurely(ONE_FAILURE_STATUS) ? 1 : 6);
  }

  /**
   * Makers add names such as delete_tmp, apply_patch2, setprop or remount. Anything else that is a
   * keystroke or two from one of AOSP's is a slip.
   */
  private static boolean isSlip(String name, String near) {
    String typed = name.toLowerCase(Locale.ROOT);
    TextEdit difference = TextEdit.between(typed, near);
    boolean suffixed =
        typed.startsWith(near) && typed.substring(near.length()).matches("\\d|.{2,}");
    return difference.span().length() <= 2
        && difference.replacement().length() <= 2
        && !suffixed
        && !VERB.matcher(typed).find();
  }

  private Collection<String> available(CheckedCall call) {
    Set<String> names = new TreeSet<>(call.updater().functions());
    declarations.all().forEach(function -> names.add(function.name()));
    return names;
  }

  private static void count(CheckedCall call, DeclaredFunction function) {
    if (call.count() < function.minArguments() || call.count() > function.maxArguments()) {
      call.error(
          Check.ARGUMENT_COUNT, call.node().getName(), mismatch(call, function.help().title()));
    }
  }

  private static void count(CheckedCall call, FunctionSpec function) {
    List<Form> forms = call.updater().forms(function);
    if (forms.stream().anyMatch(form -> form.accepts(call.count()))) {
      return;
    }
    Form newest = forms.get(forms.size() - 1);
    if (function.has(Trait.IGNORES_SURPLUS) && call.count() > newest.required().size()) {
      call.warn(
          Check.ARGUMENT_COUNT,
          call.node().getArguments().get(call.count() - 1),
          "%s takes no more arguments, and a phone ignores the rest. Join strings with '+'."
              .formatted(newest.signature(call.name())));
      return;
    }
    String wanted =
        forms.stream()
            .filter(form -> form == newest || !form.required().equals(newest.required()))
            .map(form -> form.signature(call.name()))
            .collect(Collectors.joining(" or "));
    String era =
        function.forms().stream()
            .filter(form -> form.accepts(call.count()))
            .findFirst()
            .map(form -> " This is the form of Android " + era(form) + ".")
            .orElse("");
    call.report(
        Check.ARGUMENT_COUNT,
        Severity.ERROR,
        call.node().getName(),
        mismatch(call, wanted) + era,
        FormFixes.of(call, newest));
  }

  /** The profile of 2.1 stands for 2.2 as well, and that of 2.3 for 4.0. */
  private static String era(Form form) {
    return switch (form.releases().last()) {
      case V2_1 -> "2.2 and earlier";
      case V2_3 -> "2.3 to 4.0";
      default -> form.releases().toString();
    };
  }

  private static String mismatch(CheckedCall call, String wanted) {
    return "The updater wants %s, but this call has %d argument%s, so the script aborts here."
        .formatted(wanted, call.count(), call.count() == 1 ? "" : "s");
  }
}
