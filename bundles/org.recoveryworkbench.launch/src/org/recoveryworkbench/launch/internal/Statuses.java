package org.recoveryworkbench.launch.internal;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.recoveryworkbench.core.internal.Failures;

/** Turns failures into what the Platform shows to users. */
public final class Statuses {
  private Statuses() {}

  public static CoreException error(String message) {
    return new CoreException(Status.error(message));
  }

  public static CoreException error(IOException failure) {
    return new CoreException(Status.error(Failures.describe(failure), failure));
  }
}
