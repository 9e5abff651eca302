package org.recoveryworkbench.core.internal;

import java.io.IOException;

/**
 * Input that cannot be used: malformed, damaged or past a limit.
 *
 * <p>The message is shown to the user as it is, with no stack trace. It names the file, the place,
 * the cause and, where there is one, what to do.
 */
public class InputException extends IOException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
