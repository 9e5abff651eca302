package org.recoveryworkbench.engine.internal.boot;

/** The world around a device during a run: battery, keys held, boot reason, a user at the menu. */
public record BootSettings() {
  public static BootSettings standard() {
    return new BootSettings();
  }
}
