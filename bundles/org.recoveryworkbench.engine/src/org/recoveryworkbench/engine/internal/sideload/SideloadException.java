package org.recoveryworkbench.engine.internal.sideload;

import org.recoveryworkbench.core.internal.InputException;

/** The package cannot be had from adb. */
public final class SideloadException extends InputException {
  private static final long serialVersionUID = 1L;

  SideloadException(String cause) {
    super("The sideload failed: " + cause + ".");
  }

  static SideloadException clientGone() {
    return new SideloadException("the adb client went away before the end");
  }
}
