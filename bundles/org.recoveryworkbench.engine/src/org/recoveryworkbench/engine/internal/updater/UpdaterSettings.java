package org.recoveryworkbench.engine.internal.updater;

/** What the user says about the updater of a run. */
public record UpdaterSettings() {
  public static UpdaterSettings standard() {
    return new UpdaterSettings();
  }
}
