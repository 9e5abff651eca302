package org.recoveryworkbench.launch.ui.internal.console;

import java.util.Optional;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;

/** Links "updater-script:12", the phone's "line 12 col 3" and the like to the script. */
public final class ScriptLineLinks extends NumberLinks {
  @Override
  Optional<Runnable> target(LaunchedRun run, int line) {
    return run.script().map(script -> () -> ScriptEditors.open(script, line));
  }
}
