package org.recoveryworkbench.edify.internal.eval;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.edify.internal.syntax.ParseError;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.And;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Concatenation;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Equality;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Group;
import org.recoveryworkbench.edify.internal.tree.Literal;
import org.recoveryworkbench.edify.internal.tree.Not;
import org.recoveryworkbench.edify.internal.tree.Or;
import org.recoveryworkbench.edify.internal.tree.PreviousValue;
import org.recoveryworkbench.edify.internal.tree.Sequence;

/** One run of a script. Mirrors edify/expr.cpp. */
public final class Evaluator {
  static final Releases APPENDS_MESSAGES = Releases.since(Release.V8_0);

  /** A message with a cause replaces earlier ones and is a whole line; {@code abort} adds to it. */
  static final Releases CAUSES_START_ANEW = Releases.since(Release.V9);

  private static final int SHOWN_COMPARISONS = 8;

  private final Script script;
  private final Release release;
  private final Map<String, EdifyFunction> functions;
  private final Observer observer;

  private final List<Comparison> comparisons = new ArrayList<>();
  private final StringBuilder message = new StringBuilder();
  private OptionalInt cause = OptionalInt.empty();
  private int abortLine;
  private Optional<Invocation> current = Optional.empty();
  private Value previous = Value.FALSE;

  private Evaluator(
      Script script, Release release, Map<String, EdifyFunction> functions, Observer observer) {
    this.script = script;
    this.release = release;
    this.functions = functions;
    this.observer = observer;
  }

  /**
   * Runs a script as an updater of that release would.
   *
   * @param functions all that the updater has, those of {@link CoreFunctions} included
   * @throws IOException only as a function or the observer throws it
   */
  public static Outcome run(
      Script script, Release release, Map<String, EdifyFunction> functions, Observer observer)
      throws IOException {
    List<ParseError> errors = script.parseErrors(functions::containsKey);
    if (!errors.isEmpty()) {
      return new Outcome.Refused(errors);
    }
    Evaluator evaluator = new Evaluator(script, release, functions, observer);
    try {
      return new Outcome.Finished(
          evaluator.textOf(evaluator.sequence(script.root()), script.root()));
    } catch (Abort abort) {
      return evaluator.aborted();
    }
  }

  Value evaluate(Expression node) throws Abort, IOException {
    if (node instanceof Literal literal) {
      return Value.of(literal.getValue());
    } else if (node instanceof Call call) {
      return call(call);
    } else if (node instanceof Sequence) {
      return sequence(node);
    } else if (node instanceof Or or) {
      return firstWhoseTruthIs(true, or.getOperands());
    } else if (node instanceof And and) {
      return firstWhoseTruthIs(false, and.getOperands());
    } else if (node instanceof Equality equality) {
      return compare(equality);
    } else if (node instanceof Concatenation concatenation) {
      return join(concatenation.getOperands());
    } else if (node instanceof Not not) {
      return Value.of(text(not.getOperand()).isEmpty());
    } else if (node instanceof Group group) {
      return evaluate(group.getInner());
    } else if (node instanceof Conditional conditional) {
      Expression branch =
          text(conditional.getCondition()).isEmpty()
              ? conditional.getWhenFalse()
              : conditional.getWhenTrue();
      return branch == null ? Value.FALSE : sequence(branch);
    } else if (node instanceof PreviousValue) {
      return previous;
    }
    throw new IllegalArgumentException("The grammar has no " + node.eClass().getName());
  }

  private Value sequence(Expression body) throws Abort, IOException {
    Value value = Value.FALSE;
    int outerComparisons = comparisons.size();
    for (Expression statement : Trees.statements(body)) {
      if (!Trees.usesPreviousValue(statement)) {
        comparisons.subList(outerComparisons, comparisons.size()).clear();
      }
      observer.statementEntered(statement, script.line(statement));
      previous = value;
      value = evaluate(statement);
    }
    return value;
  }

  private Value call(Call node) throws Abort, IOException {
    Invocation call = new Invocation(this, node, current);
    current = Optional.of(call);
    try {
      observer.callEntered(call);
      Value result = Objects.requireNonNull(functions.get(call.name())).call(call);
      observer.callLeft(call, result);
      return result;
    } finally {
      current = call.caller();
    }
  }

  /** The last operand is handed on untested, so it may be a blob. */
  private Value firstWhoseTruthIs(boolean truth, List<Expression> operands)
      throws Abort, IOException {
    int last = operands.size() - 1;
    for (int i = 0; i < last; i++) {
      String value = text(operands.get(i));
      if (value.isEmpty() != truth) {
        return Value.of(value);
      }
    }
    return evaluate(operands.get(last));
  }

  private Value compare(Equality chain) throws Abort, IOException {
    List<Expression> operands = chain.getOperands();
    Comparison.Side left = Comparison.Side.of(script, operands.get(0), text(operands.get(0)));
    for (int i = 1; i < operands.size(); i++) {
      Expression operand = operands.get(i);
      Comparison.Side right = Comparison.Side.of(script, operand, text(operand));
      String operator = chain.getOperators().get(i - 1);
      boolean result = left.value().equals(right.value()) == operator.equals("==");
      remember(new Comparison(script.line(operand), left, operator, right, result));
      left = new Comparison.Side(Value.of(result).text(), Optional.empty());
    }
    return Value.of(left.value());
  }

  private Value join(List<Expression> operands) throws Abort, IOException {
    List<String> parts = new ArrayList<>(operands.size());
    for (Expression operand : operands) {
      parts.add(text(operand));
    }
    return CoreFunctions.join(parts);
  }

  private String text(Expression node) throws Abort, IOException {
    return textOf(evaluate(node), node);
  }

  String textOf(Value value, Expression node) throws Abort, IOException {
    if (value instanceof Value.Text text) {
      return text.text();
    }
    // From 8.0 an invalid blob has a type of its own; before, it is a blob of size -1.
    boolean ownType = value instanceof Value.InvalidBlob && APPENDS_MESSAGES.contains(release);
    addMessage("expecting string, got value type " + (ownType ? -1 : 2));
    setCause(Invocation.BAD_ARGUMENTS);
    List<Expression> statements = Trees.statements(node);
    throw abortAt(statements.get(statements.size() - 1));
  }

  Abort abortAt(Expression node) throws IOException {
    if (abortLine == 0) {
      abortLine = script.line(node);
      observer.aborting(aborted(), current);
    }
    return new Abort();
  }

  void addMessage(String text) {
    if (!APPENDS_MESSAGES.contains(release)) {
      message.setLength(0);
    }
    message.append(text);
  }

  void replaceMessage(String text) {
    message.setLength(0);
    message.append(text);
  }

  void setCause(int code) {
    cause = OptionalInt.of(code);
  }

  void remember(Comparison comparison) {
    comparisons.add(comparison);
  }

  Script script() {
    return script;
  }

  Release release() {
    return release;
  }

  Observer observer() {
    return observer;
  }

  private Outcome.Aborted aborted() {
    int count = comparisons.size();
    List<Comparison> last =
        List.copyOf(comparisons.subList(Math.max(0, count - SHOWN_COMPARISONS), count));
    return new Outcome.Aborted(message.toString(), cause, abortLine, last);
  }
}
