package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import java.util.List;

/** Plays one program. */
interface Model {
  /**
   * Does what the program would do with these arguments.
   *
   * @throws InputException where the program would fail
   */
  void run(List<String> arguments) throws IOException, NotModelled;
}
