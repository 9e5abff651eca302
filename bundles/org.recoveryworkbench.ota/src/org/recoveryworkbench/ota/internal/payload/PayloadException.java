package org.recoveryworkbench.ota.internal.payload;

import org.recoveryworkbench.core.internal.InputException;

/** A payload that update_engine would refuse, with the code that it would give. */
public final class PayloadException extends InputException {
  private static final long serialVersionUID = 1L;

  private final UpdateError error;

  PayloadException(UpdateError error, String message) {
    super(message);
    this.error = error;
  }

  public UpdateError error() {
    return error;
  }
}
