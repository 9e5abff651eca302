package org.recoveryworkbench.edify.internal.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.Releases;

/**
 * The arguments that a function takes in some releases: the required ones, then either optional
 * ones or a group that may be repeated any number of times.
 */
public record Form(
    Releases releases,
    List<Parameter> required,
    List<Parameter> optional,
    List<Parameter> repeated) {
  static Form of(Releases releases, Parameter... required) {
    return new Form(releases, List.of(required), List.of(), List.of());
  }

  Form optionally(Parameter... parameters) {
    return new Form(releases, required, List.of(parameters), repeated);
  }

  Form repeating(Parameter... group) {
    return new Form(releases, required, optional, List.of(group));
  }

  public boolean accepts(int count) {
    int extra = count - required.size();
    return extra >= 0
        && (repeated.isEmpty() ? extra <= optional.size() : extra % repeated.size() == 0);
  }

  /** Returns the parameter that takes the argument at this index, if any does. */
  public Optional<Parameter> parameterAt(int index) {
    int extra = index - required.size();
    if (extra < 0) {
      return Optional.of(required.get(index));
    }
    if (!repeated.isEmpty()) {
      return Optional.of(repeated.get(extra % repeated.size()));
    }
    return extra < optional.size() ? Optional.of(optional.get(extra)) : Optional.empty();
  }

  /** Returns a call's outline, such as {@code ifelse(condition, when_true[, when_false])}. */
  public String signature(String function) {
    String comma = required.isEmpty() ? "" : ", ";
    String tail = "";
    if (!optional.isEmpty()) {
      tail = "[" + comma + names(optional) + "]";
    } else if (!repeated.isEmpty()) {
      tail = required.containsAll(repeated) ? ", ..." : "[" + comma + names(repeated) + ", ...]";
    }
    return function + "(" + names(required) + tail + ")";
  }

  private static String names(List<Parameter> parameters) {
    return parameters.stream().map(Parameter::toString).collect(Collectors.joining(", "));
  }
}
