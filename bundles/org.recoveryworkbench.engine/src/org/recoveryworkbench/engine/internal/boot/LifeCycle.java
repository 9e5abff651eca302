package org.recoveryworkbench.engine.internal.boot;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.Failure;

/** Boots a device again and again until it settles in the main system, or is off or stuck. */
public final class LifeCycle {
  private LifeCycle() {}

  /**
   * Carries out an action. For an install, the package is the machine's medium.
   *
   * @return why the action failed, if it did
   */
  public static Optional<Failure> run(Machine machine, Action action) throws IOException {
    throw new InputException("%s cannot carry out %s.".formatted(machine.device().name(), action));
  }
}
