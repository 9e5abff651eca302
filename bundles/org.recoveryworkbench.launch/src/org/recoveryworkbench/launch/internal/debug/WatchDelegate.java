package org.recoveryworkbench.launch.internal.debug;

import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.launch.internal.stepping.Fact;

/** Evaluates the entries of the Expressions view. */
public final class WatchDelegate implements IWatchExpressionDelegate {
  @Override
  public void evaluateExpression(
      String expression, IDebugElement context, IWatchExpressionListener listener) {
    if (!(context instanceof RunControls element) || !element.isSuspended()) {
      listener.watchEvaluationFinished(null);
      return;
    }
    element
        .thread()
        .debugger()
        .evaluate(expression)
        .thenApply(value -> Result.of(expression, context.getDebugTarget(), value))
        .exceptionally(failure -> Result.failed(expression, failure.getCause()))
        .thenAccept(listener::watchEvaluationFinished);
  }

  private record Result(String expression, Optional<IValue> value, List<String> errors)
      implements IWatchExpressionResult {
    static Result of(String expression, IDebugTarget target, Value value) {
      Fact fact = Fact.of(expression, value);
      return new Result(expression, Optional.of(new FactValue(target, fact, List.of())), List.of());
    }

    static Result failed(String expression, Throwable failure) {
      return new Result(expression, Optional.empty(), List.of(Failures.describe(failure)));
    }

    @Override
    public String getExpressionText() {
      return expression;
    }

    @Override
    public @Nullable IValue getValue() {
      return value.isPresent() ? value.get() : null;
    }

    @Override
    public boolean hasErrors() {
      return !errors.isEmpty();
    }

    @Override
    public String[] getErrorMessages() {
      return errors.toArray(new String[0]);
    }

    @Override
    public @Nullable DebugException getException() {
      return null;
    }
  }
}
