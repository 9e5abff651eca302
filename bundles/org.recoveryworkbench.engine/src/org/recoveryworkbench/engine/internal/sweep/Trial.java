package org.recoveryworkbench.engine.internal.sweep;

import java.util.Optional;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.run.RunResult;

/**
 * One power cut, and what came of it.
 *
 * @param cut the write that did not happen
 * @param damage the state that the device settled in, unless it recovered
 * @param metAospFault whether the run met a known fault of the updater of its release
 */
public record Trial(RunEvent.WriteBoundary cut, Optional<String> damage, boolean metAospFault) {
  public boolean recovered() {
    return damage.isEmpty();
  }

  /** Names the point: {@code cut 17 (updater-script:4: write block 3 of boot)}. */
  public String name() {
    return "cut %d (%s)".formatted(cut.number(), RunResult.withLine(cut.action(), cut.line()));
  }
}
