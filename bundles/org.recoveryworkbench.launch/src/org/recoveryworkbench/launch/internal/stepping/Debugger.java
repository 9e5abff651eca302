package org.recoveryworkbench.launch.internal.stepping;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.edify.internal.eval.Outcome;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.updater.ScriptSession;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;

/**
 * Holds a run at breakpoints and at the end of steps. The run calls in on its own threads, through
 * its events and its script's observer; the public methods are for any other thread.
 */
public final class Debugger {
  /** Hears when the run is held, on the run's thread. */
  public interface Listener {
    /**
     * Takes charge of a suspended run, or returns false to let it go on.
     *
     * @param detail that of a {@link DebugEvent}
     */
    boolean suspended(Suspension suspension, int detail);
  }

  /** When to suspend without a breakpoint. */
  public record Options(boolean atStart, boolean onAbort, OptionalLong atWrite) {}

  private static final Predicate<Position> NOWHERE = position -> false;

  private final Release release;
  private final Options options;
  private final Listener listener;
  private final Breakpoints breakpoints;
  private volatile Optional<ScriptState> script = Optional.empty();
  private volatile Optional<Hold> hold = Optional.empty();
  private volatile Predicate<Position> goal;
  private volatile boolean pauseRequested;
  private volatile String stage = "";

  public Debugger(LaunchedRun launched, Options options, Listener listener) throws IOException {
    release = launched.device().release();
    this.options = options;
    this.listener = listener;
    breakpoints = new Breakpoints(launched);
    goal = options.atStart() ? Position.Before.class::isInstance : NOWHERE;
    launched.run().orElseThrow().addListener(this::on);
    launched.observeScripts(this::observe);
  }

  public Breakpoints breakpoints() {
    return breakpoints;
  }

  public void pause() {
    pauseRequested = true;
  }

  public void resume() {
    hold.ifPresent(Hold::release);
  }

  public void step(Step step, Frame from) {
    goal = step.goal(from.node());
    resume();
  }

  public void runToLine(int line) {
    goal =
        position ->
            position instanceof Position.Before
                && script.filter(state -> state.line() == line).isPresent();
    resume();
  }

  /** Evaluates an edify expression where the run is held; it cannot change the device. */
  public CompletableFuture<Value> evaluate(String expression) {
    CompletableFuture<Value> result = new CompletableFuture<>();
    Optional<ScriptState> state = script;
    Optional<Hold> held = hold;
    if (state.isEmpty()) {
      result.completeExceptionally(new InputException("No script is running."));
    } else if (held.isEmpty()
        || !held.get().submit(() -> complete(result, expression, state.get()))) {
      result.completeExceptionally(new InputException("The run is not suspended."));
    }
    return result;
  }

  private static void complete(CompletableFuture<Value> result, String text, ScriptState state) {
    try {
      result.complete(Watches.evaluate(text, state.session()));
    } catch (IOException | RuntimeException e) {
      result.completeExceptionally(e);
    }
  }

  private void on(RunEvent event) {
    script = script.filter(ScriptState::isRunning);
    if (event instanceof RunEvent.WriteBoundary write) {
      beforeWrite(write);
    } else if (event instanceof RunEvent.BcbWritten written) {
      List<IBreakpoint> hits = breakpoints.onBcbWrite();
      if (!hits.isEmpty()) {
        Position position = new Position.OnDevice("BCB write");
        suspend(position, "the BCB was written", hits, Facts.bcb(written, release));
      }
    } else if (event instanceof RunEvent.StageStarted started) {
      stage = started.name();
      breakpoints.nextStep();
    }
  }

  private void beforeWrite(RunEvent.WriteBoundary write) {
    List<IBreakpoint> hits = breakpoints.onWrite(write.partition());
    Position position =
        new Position.OnDevice("write %d to %s".formatted(write.number(), write.partition()));
    boolean requested = write.number() == options.atWrite().orElse(0);
    if (requested || !hits.isEmpty() || isWanted(position)) {
      suspend(position, "before a write", hits, List.of(Facts.write(write)));
    }
  }

  private Observer observe(ScriptSession session, Path file) {
    return new ScriptFollower(new ScriptState(session, file));
  }

  private boolean isWanted(Position position) {
    return pauseRequested || goal.test(position);
  }

  private void suspend(Position position, String reason, List<IBreakpoint> hits, List<Fact> facts) {
    Hold held = new Hold();
    hold = Optional.of(held);
    int detail = detail(position, hits);
    goal = NOWHERE;
    pauseRequested = false;
    if (listener.suspended(new Suspension(reason, hits, frames(position, facts)), detail)) {
      held.serve();
    }
    hold = Optional.empty();
  }

  private int detail(Position position, List<IBreakpoint> hits) {
    if (hits.isEmpty() && pauseRequested) {
      return DebugEvent.CLIENT_REQUEST;
    }
    return hits.isEmpty() && goal.test(position) ? DebugEvent.STEP_END : DebugEvent.BREAKPOINT;
  }

  private List<Frame> frames(Position position, List<Fact> facts) {
    List<Frame> frames = new ArrayList<>(script.map(s -> s.frames(facts)).orElse(List.of()));
    if (position instanceof Position.OnDevice onDevice) {
      Frame cause = frames.isEmpty() ? stageFrame(facts) : frames.get(0);
      frames.add(
          0, new Frame(onDevice.description(), cause.place(), Optional.empty(), cause.facts()));
    }
    return frames;
  }

  private Frame stageFrame(List<Fact> facts) {
    List<Fact> all = new ArrayList<>(facts);
    all.add(Fact.of("stage", stage));
    return new Frame(stage, Optional.empty(), Optional.empty(), all);
  }

  /** Tells the debugger of each position that a script passes. */
  private final class ScriptFollower implements Observer {
    private final ScriptState state;

    ScriptFollower(ScriptState state) {
      this.state = state;
    }

    @Override
    public void statementEntered(Expression statement, int line) {
      script = Optional.of(state);
      breakpoints.nextStep();
      before(statement);
    }

    @Override
    public void callEntered(Invocation call) {
      state.enter(call);
      if (!Trees.isStatement(call.node())) {
        before(call.node());
      }
    }

    @Override
    public void argumentEvaluated(Invocation call, int index) {
      state.returnTo(call);
      Position position = new Position.BackIn(call.node());
      if (goal.test(position)) {
        suspendScript(position, "", List.of(), List.of());
      }
    }

    @Override
    public void callLeft(Invocation call, Value result) {
      state.leave(call, result);
    }

    @Override
    public void aborting(Outcome.Aborted abort, Optional<Invocation> call) {
      call.ifPresent(state::returnTo);
      if (options.onAbort()) {
        suspendScript(
            new Position.Aborting(abort), "the script aborts", List.of(), Facts.abort(abort));
      }
    }

    private void before(Expression node) {
      List<IBreakpoint> hits = state.advance(node) ? breakpoints.onLine(state) : List.of();
      Position position = new Position.Before(node);
      if (!hits.isEmpty()) {
        suspendScript(position, "breakpoint at line " + state.line(), hits, List.of());
      } else if (isWanted(position)) {
        suspendScript(position, "", hits, List.of());
      }
    }

    /** Nothing more of the script runs if the power was cut meanwhile. */
    private void suspendScript(
        Position position, String reason, List<IBreakpoint> hits, List<Fact> facts) {
      suspend(position, reason, hits, facts);
      state.session().kernel().machine().gate().checkRunning();
    }
  }
}
