package org.recoveryworkbench.edify.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.And;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Equality;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Group;
import org.recoveryworkbench.edify.internal.tree.Literal;
import org.recoveryworkbench.edify.internal.tree.Not;
import org.recoveryworkbench.edify.internal.tree.Or;
import org.recoveryworkbench.edify.internal.tree.PreviousValue;
import org.recoveryworkbench.edify.internal.tree.Sequence;
import org.recoveryworkbench.language.internal.Severity;

/**
 * Walks a script once, in the order in which it would run, and hands each call to the checks. It
 * follows both ways of every condition that literals and the device's properties do not decide.
 */
final class Flow {
  private final Surroundings surroundings;
  private final Report report;
  private final CallCheck checks;
  private final MountFlow mounts;
  private final PropertyFlow properties;
  private Ways previous = Ways.NONE;
  private int openQuestions;

  Flow(Surroundings surroundings, Report report, CallCheck checks) {
    this.surroundings = surroundings;
    this.report = report;
    this.checks = checks;
    mounts = new MountFlow(surroundings);
    properties = new PropertyFlow(surroundings);
  }

  /**
   * Checks every call. Unless {@code trusted}, the tree is a guess and no call counts as reached.
   */
  void walk(Expression root, boolean trusted) {
    visit(root, trusted ? mounts.atStart(root) : Situation.UNREACHABLE);
  }

  private Ways visit(Expression node, Situation before) {
    if (node instanceof Literal literal) {
      return Ways.known(before, literal.getValue());
    } else if (node instanceof Call call) {
      return call(call, before);
    } else if (node instanceof Sequence sequence) {
      return sequence(sequence.getStatements(), before);
    } else if (node instanceof Or || node instanceof And) {
      return untilOneIs(node instanceof Or, Trees.children(node), before);
    } else if (node instanceof Conditional) {
      return choice(Trees.children(node), before);
    } else if (node instanceof Not not) {
      return visit(not.getOperand(), before).negated();
    } else if (node instanceof Group group) {
      return visit(group.getInner(), before);
    } else if (node instanceof PreviousValue) {
      return previous;
    }
    return operation(node, before);
  }

  private Ways sequence(List<Expression> statements, Situation before) {
    Ways ways = Ways.unknown(before);
    int outerReadings = properties.readings();
    for (int i = 0; i < statements.size(); i++) {
      boolean reachable = ways.isReachable();
      properties.forgetReadingsFrom(outerReadings);
      if (reachable) {
        IntentCheck.checkStatement(statements.get(i), report);
      }
      previous = ways;
      ways = visit(statements.get(i), ways.either());
      if (reachable
          && !ways.isReachable()
          && i + 1 < statements.size()
          && properties.readings() == outerReadings) {
        report.add(
            Check.UNREACHABLE,
            Severity.WARNING,
            Trees.span(statements.get(i + 1)),
            "This and what follows never run: the statement before always aborts.",
            List.of());
      }
    }
    return ways;
  }

  private Ways untilOneIs(boolean truth, List<Expression> operands, Situation before) {
    Ways decided = Ways.NONE;
    Ways last = visit(operands.get(0), before);
    for (Expression operand : operands.subList(1, operands.size())) {
      decided = decided.or(last.only(truth));
      last = branch(operand, last.when(!truth), decided.isReachable());
    }
    return decided.or(last);
  }

  /** Follows {@code if} and {@code ifelse}: a condition and one or two branches. */
  private Ways choice(List<Expression> parts, Situation before) {
    Ways condition = visit(parts.get(0), before);
    Ways whenTrue = branch(parts.get(1), condition.ifTrue(), condition.ifFalse().reachable());
    return whenTrue.or(
        parts.size() > 2
            ? branch(parts.get(2), condition.ifFalse(), condition.ifTrue().reachable())
            : condition.only(false));
  }

  private Ways branch(Expression node, Situation before, boolean avoidable) {
    openQuestions += avoidable ? 1 : 0;
    Ways ways = visit(node, before);
    openQuestions -= avoidable ? 1 : 0;
    return ways;
  }

  /** Follows '+', '==' and '!='. */
  private Ways operation(Expression node, Situation before) {
    List<Expression> operands = Trees.children(node);
    List<Optional<String>> values = new ArrayList<>();
    Situation after = visitAll(operands, before, values);
    if (node instanceof Equality equality) {
      if (Trees.isCallOf("is_mounted", operands.get(0))) {
        after = after.forgettingMounts();
      }
      return Ways.of(after, properties.compare(equality, values));
    }
    return Ways.of(after, PropertyFlow.join(values));
  }

  private Situation visitAll(
      List<Expression> nodes, Situation before, List<Optional<String>> values) {
    Situation situation = before;
    for (Expression node : nodes) {
      if (node instanceof Literal literal) {
        values.add(Optional.of(literal.getValue()));
      } else {
        Ways ways = visit(node, situation);
        situation = ways.either();
        values.add(ways.value());
      }
    }
    return situation;
  }

  private Ways call(Call node, Situation before) {
    Reach reach =
        !before.reachable() ? Reach.NEVER : openQuestions > 0 ? Reach.MAYBE : Reach.SURELY;
    CheckedCall call = new CheckedCall(node, reach, surroundings, report);
    List<Expression> arguments = node.getArguments();
    if (call.name().equals("ifelse") && !call.arguments().isEmpty()) {
      return choice(arguments, before);
    } else if (call.name().equals("assert")) {
      return assertion(call, before);
    }
    boolean refusesDevice = call.name().equals("abort") && properties.reportRefusal(call);
    List<Optional<String>> values = new ArrayList<>();
    int readings = properties.readings();
    Situation after = visitAll(arguments, before, values);
    checks.check(call);
    if (call.name().equals("abort")) {
      properties.forgetReadingsFrom(readings);
      // After a refusal of the device the walk goes on, to show what else is wrong.
      return refusesDevice ? Ways.known(after, "t") : Ways.NONE;
    }
    if (!after.reachable()) {
      return Ways.NONE;
    }
    Optional<String> value = properties.valueOf(call, values);
    return value.isPresent()
        ? Ways.known(after, value.get())
        : mounts.follow(call, ProgressFlow.follow(call, after));
  }

  private Ways assertion(CheckedCall call, Situation before) {
    Situation situation = before;
    int outerReadings = properties.readings();
    for (Expression condition : call.node().getArguments()) {
      if (situation.reachable()) {
        properties.forgetReadingsFrom(outerReadings);
      }
      Ways ways = visit(condition, situation);
      boolean fails = ways.ifFalse().reachable() && !ways.ifTrue().reachable();
      situation = fails && properties.reportRefusal(call) ? ways.ifFalse() : ways.ifTrue();
    }
    return Ways.known(situation, "");
  }
}
