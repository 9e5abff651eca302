package org.recoveryworkbench.launch.internal.stepping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.engine.internal.updater.ScriptSession;

/** Where a running script is, and the frames that show it. Only the run's threads use this. */
final class ScriptState {
  private static final int LONGEST_SOURCE = 60;

  private final ScriptSession session;
  private final Path file;
  private final Map<Expression, Invocation> calls = new IdentityHashMap<>();
  private Expression node;
  private int line;
  private Optional<Invocation> lastCall = Optional.empty();
  private Value lastResult = Value.FALSE;

  ScriptState(ScriptSession session, Path file) {
    this.session = session;
    this.file = file;
    node = session.script().root();
  }

  ScriptSession session() {
    return session;
  }

  Path file() {
    return file;
  }

  int line() {
    return line;
  }

  boolean isRunning() {
    return session.kernel().events().line() > 0;
  }

  /** Moves to a node that is about to run, and tells whether that begins another line. */
  boolean advance(Expression next) {
    int before = line;
    node = next;
    line = session.script().line(next);
    return line != before;
  }

  void enter(Invocation call) {
    calls.put(call.node(), call);
  }

  void returnTo(Invocation call) {
    node = call.node();
  }

  void leave(Invocation call, Value result) {
    calls.remove(call.node());
    lastCall = Optional.of(call);
    lastResult = result;
  }

  /** Returns the stack, innermost first, with {@code extra} among the facts of each frame. */
  List<Frame> frames(List<Fact> extra) {
    List<Fact> shared = new ArrayList<>(extra);
    lastCall.ifPresent(call -> shared.add(Facts.lastResult(call, lastResult)));
    shared.add(Facts.mounts(session.kernel()));
    shared.add(Facts.properties(session.kernel()));
    return Nodes.stack(node).stream().map(level -> frame(level, shared)).toList();
  }

  private Frame frame(Expression level, List<Fact> shared) {
    List<Fact> facts = new ArrayList<>();
    if (level instanceof Call call) {
      Invocation running = calls.get(call);
      facts.addAll(
          Facts.arguments(
              call, running == null ? Optional.empty() : Optional.of(running), session));
    }
    facts.addAll(shared);
    boolean wholeLine = Trees.isStatement(level);
    Frame.Place place =
        new Frame.Place(
            file,
            session.script().line(level),
            wholeLine ? -1 : level.getStart(),
            wholeLine ? -1 : level.getEnd());
    return new Frame(name(level), Optional.of(place), Optional.of(level), facts);
  }

  private String name(Expression level) {
    if (level instanceof Call call) {
      return Trees.name(call) + (call.getArguments().isEmpty() ? "()" : "(…)");
    }
    return level instanceof Conditional conditional
        ? "if " + excerpt(session.script(), conditional.getCondition())
        : excerpt(session.script(), level);
  }

  /** Returns the start of a node's text, on one line. */
  static String excerpt(Script script, Expression node) {
    String text = script.source(node).replaceAll("\\s+", " ");
    return text.length() > LONGEST_SOURCE ? text.substring(0, LONGEST_SOURCE) + "…" : text;
  }
}
