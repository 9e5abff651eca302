package org.recoveryworkbench.ui.internal.parts;

import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Handles a command with a method of a view. */
final class Handler extends AbstractHandler {
  private final BooleanSupplier enabled;
  private final Runnable action;

  Handler(BooleanSupplier enabled, Runnable action) {
    this.enabled = enabled;
    this.action = action;
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    action.run();
    return null;
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(enabled.getAsBoolean());
  }
}
