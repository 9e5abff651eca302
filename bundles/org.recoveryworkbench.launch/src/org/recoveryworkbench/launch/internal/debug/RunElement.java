package org.recoveryworkbench.launch.internal.debug;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.launch.internal.LaunchIds;

/** An element of the Debug or Variables view. */
abstract class RunElement extends DebugElement {
  RunElement(@Nullable IDebugTarget target) {
    super(target);
  }

  @Override
  public String getModelIdentifier() {
    return LaunchIds.DEBUG_MODEL;
  }

  static DebugException unsupported(String message) {
    return new DebugException(
        new Status(IStatus.ERROR, LaunchIds.PLUGIN, DebugException.NOT_SUPPORTED, message, null));
  }
}
