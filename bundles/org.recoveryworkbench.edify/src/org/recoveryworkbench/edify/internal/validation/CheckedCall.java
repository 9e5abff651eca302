package org.recoveryworkbench.edify.internal.validation;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.surroundings.PackageView;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;

/** A call as the checks see it, and the place where they report. */
public final class CheckedCall {
  private static final int LONGEST_QUOTE = 120;

  private final Call node;
  private final Reach reach;
  private final Surroundings surroundings;
  private final Report report;
  private final List<Argument> arguments;

  CheckedCall(Call node, Reach reach, Surroundings surroundings, Report report) {
    this.node = node;
    this.reach = reach;
    this.surroundings = surroundings;
    this.report = report;
    arguments = Argument.of(node, Catalogue.find(name()).map(updater()::forms).orElse(List.of()));
  }

  /**
   * Returns a script's value in single quotes, on one line and of bounded length, for a message.
   */
  public static String show(String value) {
    String head =
        value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
    return "'" + head.replace("\n", "\\n").replace("\r", "\\r") + "'";
  }

  public Call node() {
    return node;
  }

  public String name() {
    return Trees.name(node);
  }

  public int count() {
    return node.getArguments().size();
  }

  public Reach reach() {
    return reach;
  }

  public UpdaterProfile updater() {
    return surroundings.updater();
  }

  public Optional<PackageView> contents() {
    return surroundings.contents();
  }

  /** Returns the device, unless the call is one that it never gets to. */
  public Optional<DeviceView> device() {
    return reach == Reach.NEVER ? Optional.empty() : surroundings.device();
  }

  /** Returns the arguments; none if the function is unknown or has no form with that many. */
  public List<Argument> arguments() {
    return arguments;
  }

  /** Returns the first argument for a parameter. */
  public Optional<Argument> argument(Parameter parameter) {
    for (Argument argument : arguments) {
      if (argument.parameter() == parameter) {
        return Optional.of(argument);
      }
    }
    return Optional.empty();
  }

  /** Returns the value of a parameter, if it is written out. */
  public Optional<String> value(Parameter parameter) {
    return argument(parameter).flatMap(Argument::value);
  }

  /**
   * Returns the value that an argument such as {@code map_partition("system")} passes to that
   * function.
   */
  public Optional<String> valueInside(String function, Parameter parameter) {
    return argument(parameter)
        .filter(argument -> Trees.isCallOf(function, argument.node()))
        .map(argument -> Trees.children(argument.node()))
        .filter(inner -> inner.size() == 1)
        .flatMap(inner -> Trees.constant(inner.get(0)));
  }

  public void report(
      Check check, Severity severity, Expression where, String message, List<Fix> fixes) {
    report.add(check, severity, Trees.span(where), message, fixes);
  }

  public void error(Check check, Expression where, String message, Fix... fixes) {
    report(check, Severity.ERROR, where, message, List.of(fixes));
  }

  public void warn(Check check, Expression where, String message, Fix... fixes) {
    report(check, Severity.WARNING, where, message, List.of(fixes));
  }

  /** Reports that the call returns "". That is an error only if the script then aborts. */
  public void fails(Check check, Expression where, String problem, List<Fix> fixes) {
    if (Truth.abortsIfFalse(node)) {
      report(
          check, Severity.ERROR, where, problem + " The call fails and the script aborts.", fixes);
    } else {
      String unnoticed =
          Trees.isResultIgnored(node)
              ? ", and the script carries on because its result is not checked."
              : ".";
      report(check, Severity.WARNING, where, problem + " The call fails" + unnoticed, fixes);
    }
  }
}
