package org.recoveryworkbench.engine.internal.event;

import org.recoveryworkbench.engine.internal.menu.Screen;

/**
 * Something that happened in a run. Script lines count from 1; 0 means that no script is running.
 */
public sealed interface RunEvent {
  /** What the bootloader started: {@code recovery}, {@code system}, {@code bootloader}, ... */
  record Booted(String mode) implements RunEvent {}

  /** A step of the timeline began, such as "Verify". It lasts until the next one. */
  record StageStarted(String name) implements RunEvent {}

  /** A whole line appeared on recovery's screen. */
  record Printed(String text) implements RunEvent {}

  /** A line was added to recovery's log. */
  record Logged(String text) implements RunEvent {}

  /** The updater wrote a line to recovery's command pipe. */
  record Piped(String command) implements RunEvent {}

  /** The progress bar moved, to a fraction from 0 to 1. */
  record Progressed(double fraction) implements RunEvent {}

  /** Something changed on recovery's screen. Each step of the bar is a {@link Progressed}. */
  record ScreenChanged(Screen screen) implements RunEvent {}

  /** Recovery listens on a loopback port for the stock adb client. */
  record SideloadAwaited(int port) implements RunEvent {}

  /** Something went wrong that a phone would let pass. */
  record Warned(String text, int line) implements RunEvent {}

  /** Something could not be simulated, and was taken to go a certain way. */
  record Assumed(String text, int line) implements RunEvent {}

  /** The simulator explains a choice, such as which updater it plays. */
  record Noted(String text) implements RunEvent {}

  /**
   * Stored state is about to change. A listener may hold the run here.
   *
   * @param number counts the run's write boundaries from 1
   * @param action what is about to happen, in words
   */
  record WriteBoundary(long number, String partition, String action, int line)
      implements RunEvent {}

  /** Bytes of a partition were written or zeroed, other than through a file system. */
  record RawWritten(String partition, long position, long length) implements RunEvent {}

  /**
   * The bootloader control block was written.
   *
   * @param writer who wrote it and why, in words
   */
  record BcbWritten(String writer, byte[] message) implements RunEvent {}

  /** A volume was mounted. */
  record Mounted(String mountPoint, String partition, String type) implements RunEvent {}

  /** A volume was unmounted. */
  record Unmounted(String mountPoint) implements RunEvent {}
}
