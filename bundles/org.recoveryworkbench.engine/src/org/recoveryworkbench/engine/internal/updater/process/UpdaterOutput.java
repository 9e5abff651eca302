package org.recoveryworkbench.engine.internal.updater.process;

import java.util.function.Consumer;

/**
 * Where an updater writes. Both take one line at a time, without its line end.
 *
 * @param pipe recovery's command pipe
 * @param log the standard output, which recovery adds to its log
 */
public record UpdaterOutput(Consumer<String> pipe, Consumer<String> log) {
  public static final UpdaterOutput NONE = new UpdaterOutput(line -> {}, line -> {});
}
