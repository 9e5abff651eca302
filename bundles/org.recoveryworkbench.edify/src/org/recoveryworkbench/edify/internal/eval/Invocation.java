package org.recoveryworkbench.edify.internal.eval;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;

/** One call in progress. Its arguments are evaluated when the function asks for them, and once. */
public final class Invocation {
  /** The cause code of wrong arguments: kArgsParsingFailure. */
  public static final int BAD_ARGUMENTS = 100;

  private final Evaluator evaluator;
  private final Call node;
  private final Optional<Invocation> caller;
  private final @Nullable Value[] values;

  Invocation(Evaluator evaluator, Call node, Optional<Invocation> caller) {
    this.evaluator = evaluator;
    this.node = node;
    this.caller = caller;
    values = new @Nullable Value[node.getArguments().size()];
  }

  public String name() {
    return Trees.name(node);
  }

  public Call node() {
    return node;
  }

  public Script script() {
    return evaluator.script();
  }

  public int line() {
    return script().line(node);
  }

  /** Returns the release of the updater, not that of the phone. */
  public Release release() {
    return evaluator.release();
  }

  /** Returns the call that has this one in an argument. */
  public Optional<Invocation> caller() {
    return caller;
  }

  /** Tells whether the script would miss a soft failure of this call. */
  public boolean isResultIgnored() {
    return Trees.isResultIgnored(node);
  }

  public int count() {
    return values.length;
  }

  /** Returns an argument's text in the script. */
  public String source(int index) {
    return script().source(node.getArguments().get(index));
  }

  /** Returns an argument's value if the function has asked for it already. */
  public Optional<Value> evaluated(int index) {
    Value value = values[index];
    return value == null ? Optional.empty() : Optional.of(value);
  }

  /** Evaluates an argument. An abort inside it passes through unchanged. */
  public Value value(int index) throws Abort, IOException {
    Value value = values[index];
    if (value == null) {
      value = evaluator.evaluate(node.getArguments().get(index));
      values[index] = value;
      evaluator.observer().argumentEvaluated(this, index);
    }
    return value;
  }

  /** Evaluates an argument that has to be a string. An abort inside it passes through unchanged. */
  public String text(int index) throws Abort, IOException {
    return evaluator.textOf(value(index), node.getArguments().get(index));
  }

  /**
   * Evaluates all arguments, as ReadValueArgs does. From 8.0 an abort inside one is blamed on this
   * call too.
   */
  public List<Value> values() throws Abort, IOException {
    List<Value> all = new ArrayList<>(count());
    try {
      for (int i = 0; i < count(); i++) {
        all.add(value(i));
      }
    } catch (Abort inner) {
      throw blamed(inner);
    }
    return all;
  }

  /**
   * Evaluates all arguments as strings, as ReadArgs does. From 8.0 an abort inside one is blamed on
   * this call too.
   */
  public List<String> texts() throws Abort, IOException {
    List<String> all = new ArrayList<>(count());
    try {
      for (int i = 0; i < count(); i++) {
        all.add(text(i));
      }
    } catch (Abort inner) {
      throw blamed(inner);
    }
    return all;
  }

  /**
   * Returns the abort to throw, as ErrorAbort does: the message replaces an earlier one, except in
   * 8.0 and 8.1, where it is appended.
   */
  public Abort abort(int cause, String message) throws IOException {
    recordFailure(cause, message);
    return abort();
  }

  /** Returns an abort with no cause code, whose message is appended from 8.0. */
  public Abort abort(String message) throws IOException {
    evaluator.addMessage(message);
    return abort();
  }

  /** Returns an abort that adds no message. */
  public Abort abort() throws IOException {
    return evaluator.abortAt(node);
  }

  /** Records a message and a cause and lets the script go on, as the block functions do. */
  public void recordFailure(int cause, String message) {
    if (Evaluator.CAUSES_START_ANEW.contains(release())) {
      evaluator.replaceMessage(message.strip() + "\n");
    } else {
      evaluator.addMessage(message);
    }
    recordCause(cause);
  }

  /** Sets the cause code that a later abort reports. */
  public void recordCause(int cause) {
    evaluator.setCause(cause);
  }

  /** Notes that two evaluated arguments were compared, for an abort to show. */
  public Value compared(int left, int right, boolean result) throws Abort, IOException {
    evaluator.remember(new Comparison(line(), side(left), name(), side(right), result));
    return Value.of(result);
  }

  /** Returns an abort whose message replaces any earlier one in every release. */
  Abort abortAnew(String message) throws IOException {
    evaluator.replaceMessage(message);
    return abort();
  }

  private Comparison.Side side(int index) throws Abort, IOException {
    return Comparison.Side.of(script(), node.getArguments().get(index), text(index));
  }

  private Abort blamed(Abort inner) {
    if (Evaluator.APPENDS_MESSAGES.contains(release())) {
      recordFailure(BAD_ARGUMENTS, name() + "() Failed to parse the argument(s)");
    }
    return inner;
  }
}
