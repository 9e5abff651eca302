package org.recoveryworkbench.edify.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.recoveryworkbench.edify.internal.catalogue.ArgumentKind;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.syntax.Literals;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.language.internal.Fix;

/**
 * An argument whose parameter is known.
 *
 * @param value present if the argument is made of literals alone
 */
public record Argument(int index, Parameter parameter, Expression node, Optional<String> value) {
  /** Devices that appear while recovery runs, and so are in no fstab. */
  private static final Pattern TRANSIENT =
      Pattern.compile("/dev/block/(loop|dm-|mapper/|ram|zram).*");

  /** Returns the arguments of a call on whose parameter all the forms that fit agree. */
  public static List<Argument> of(Call call, List<Form> forms) {
    List<Expression> nodes = call.getArguments();
    List<Form> fitting = forms.stream().filter(form -> form.accepts(nodes.size())).toList();
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < nodes.size() && !fitting.isEmpty(); i++) {
      Optional<Parameter> parameter = fitting.get(0).parameterAt(i);
      boolean agreed = true;
      for (Form form : fitting) {
        agreed &= form.parameterAt(i).equals(parameter);
      }
      if (agreed) {
        arguments.add(
            new Argument(i, parameter.orElseThrow(), nodes.get(i), Trees.constant(nodes.get(i))));
      }
    }
    return arguments;
  }

  public ArgumentKind kind() {
    return parameter.kind();
  }

  /** Returns the partition that this names, as written, if it names one. */
  public Optional<String> location() {
    Optional<String> named =
        switch (kind()) {
          case BLOCK_DEVICE, MTD_NAME -> value;
          // A file can be mounted too, and so can what is no device at all, such as tmpfs.
          case LOCATION -> value.filter(text -> text.startsWith("/dev/") || !text.contains("/"));
          case WRITTEN_PATH ->
              value.filter(
                  text -> parameter == Parameter.DESTINATION && text.startsWith("/dev/block/"));
          case PATCH_NAME ->
              value
                  .filter(text -> text.matches("(?s)(EMMC|MTD):[^:].*"))
                  .map(text -> text.split(":")[1]);
          default -> Optional.empty();
        };
    return named.filter(text -> !text.isEmpty() && !TRANSIENT.matcher(text).matches());
  }

  /** Returns the fix that writes another value here. */
  public Fix changeTo(String replacement) {
    return Fix.replace(
        "Change to '" + replacement + "'", Trees.span(node), Literals.quote(replacement));
  }
}
