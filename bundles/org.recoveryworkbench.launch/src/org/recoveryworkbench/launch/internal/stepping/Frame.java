package org.recoveryworkbench.launch.internal.stepping;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.tree.Expression;

/**
 * One level of a suspended run's stack.
 *
 * @param place where the script is; nothing while none runs
 * @param node the call or statement; nothing for what the device does beneath it
 */
public record Frame(
    String name, Optional<Place> place, Optional<Expression> node, List<Fact> facts) {
  /** A line of a script, and the characters of a nested call; these are -1 for a whole line. */
  public record Place(Path script, int line, int start, int end) {}
}
