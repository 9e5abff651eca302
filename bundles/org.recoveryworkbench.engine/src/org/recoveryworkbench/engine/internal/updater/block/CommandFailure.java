package org.recoveryworkbench.engine.internal.updater.block;

import org.recoveryworkbench.core.internal.InputException;

/** A command of a transfer list that failed in a way that the update tells apart. */
final class CommandFailure extends InputException {
  private static final long serialVersionUID = 1L;

  /** The ways to fail. */
  enum Kind {
    /** The partition is neither as before the command nor as after it: no retry can help. */
    UNRESUMABLE,
    PATCH,
    HASH_TREE,
    READ
  }

  private final Kind kind;

  CommandFailure(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  Kind kind() {
    return kind;
  }
}
