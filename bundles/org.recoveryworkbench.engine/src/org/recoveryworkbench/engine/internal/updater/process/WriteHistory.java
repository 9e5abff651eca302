package org.recoveryworkbench.engine.internal.updater.process;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.event.RunListener;

/** Remembers which line of the script last wrote each partition. */
public final class WriteHistory implements RunListener {
  private final Map<String, RunEvent.WriteBoundary> lastWrites = new HashMap<>();
  private final Map<String, Integer> rawWriteLines = new LinkedHashMap<>();
  private final Set<String> halfWritten = new HashSet<>();

  @Override
  public void on(RunEvent event) {
    if (event instanceof RunEvent.WriteBoundary boundary) {
      lastWrites.put(boundary.partition(), boundary);
    } else if (event instanceof RunEvent.RawWritten written) {
      rawWriteLines.put(
          written.partition(),
          lastWrite(written.partition()).map(RunEvent.WriteBoundary::line).orElse(0));
      halfWritten.remove(written.partition());
    }
  }

  public Optional<RunEvent.WriteBoundary> lastWrite(String partition) {
    RunEvent.WriteBoundary last = lastWrites.get(partition);
    return last == null ? Optional.empty() : Optional.of(last);
  }

  /** Returns the partitions that were written as images, each with the last line that did. */
  public Map<String, Integer> rawWriteLines() {
    return Collections.unmodifiableMap(rawWriteLines);
  }

  /** Notes that the call on this line gave up; it counts only if it had begun to write. */
  public void gaveUp(String partition, int line) {
    if (rawWriteLines.getOrDefault(partition, 0) == line) {
      halfWritten.add(partition);
    }
  }

  public boolean isHalfWritten(String partition) {
    return halfWritten.contains(partition);
  }
}
