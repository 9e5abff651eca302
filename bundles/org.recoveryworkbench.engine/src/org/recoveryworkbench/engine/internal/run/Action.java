package org.recoveryworkbench.engine.internal.run;

import java.nio.file.Path;
import java.util.List;

/** What the user does to the device to start a run. */
public sealed interface Action {
  /** Where the main system puts a package before it asks for the install. */
  enum Placement {
    /** Nowhere: the device reads it from the host, as from removable storage. */
    HOST,
    CACHE,
    DATA
  }

  /**
   * The main system requests an install.
   *
   * @param source a zip, or an unpacked package folder, on the host
   */
  record Install(Path source, Placement placement) implements Action {}

  /** The main system requests a factory reset. */
  record FactoryReset() implements Action {}

  /** The main system asks for recovery with any arguments. */
  record Request(List<String> recoveryArguments) implements Action {}

  /** The main system withdraws a request that recovery has not yet seen, and restarts. */
  record CancelRequest() implements Action {}

  /** Power on and follow what misc and /cache say; with arguments, start recovery with them. */
  record Boot(List<String> recoveryArguments) implements Action {}

  /** Start recovery with its text shown, so that the menu follows any job that is pending. */
  record Menu() implements Action {}

  /** Start recovery waiting for {@code adb sideload}. */
  record Sideload() implements Action {}
}
