package org.recoveryworkbench.engine.internal.recovery.session;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Machine;

/** {@code /tmp/recovery.log}, and the uptime that stamps its lines. Any thread may add a line. */
public final class RecoveryLog {
  private static final int LIMIT_BYTES = 8 << 20;

  private final Machine machine;
  private final Instant start;
  private final ByteArrayOutputStream content = new ByteArrayOutputStream();
  private Duration waited = Duration.ZERO;

  RecoveryLog(Machine machine) {
    this.machine = machine;
    this.start = machine.clock().instant();
  }

  /** Adds a line, or several. */
  public synchronized void add(String text) {
    for (String line : text.split("\n")) {
      if (content.size() < LIMIT_BYTES) {
        content.writeBytes(ByteText.encode(stamp() + line + "\n"));
        if (content.size() >= LIMIT_BYTES) {
          machine
              .events()
              .warn(
                  "Recovery's log has passed %s; the files in /cache/recovery lack the rest."
                      .formatted(Sizes.describe(LIMIT_BYTES)));
        }
      }
      machine.events().emit(new RunEvent.Logged(line));
    }
  }

  public void info(String text) {
    add("I:" + text);
  }

  /** Lets time pass for the device, but not for the user. */
  public synchronized void waitFor(Duration time) {
    waited = waited.plus(time);
  }

  public synchronized Duration uptime() {
    return Duration.between(start, machine.clock().instant()).plus(waited);
  }

  synchronized byte[] bytes() {
    return content.toByteArray();
  }

  private String stamp() {
    if (!RecoveryTrait.TIMESTAMPS.in(machine.release())) {
      return "";
    }
    Duration now = uptime();
    return String.format(Locale.ROOT, "[%5d.%06d] ", now.toSeconds(), now.toNanosPart() / 1000);
  }
}
