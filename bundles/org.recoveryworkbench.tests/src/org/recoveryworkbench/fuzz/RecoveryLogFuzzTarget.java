package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.recoveryworkbench.engine.internal.logs.RecoveryLog;

/** Reads any bytes as a recovery log. */
public final class RecoveryLogFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "[    1.000000] Finding update package...\nro.a=b\nscript aborted: E3004: x\n(Status 7)\n",
            "line 1 col 2: syntax error\nInstallation aborted.\n",
            "/cache/a.zip\n0\nerror: 21\ncause: 100\nuncrypt_error: 50\n")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @Override
  public void accept(byte[] input) {
    RecoveryLog log = RecoveryLog.parse(input);
    log.diagnosis().cause().ifPresent(cause -> assertTrue(log.lines().contains(cause)));
  }
}
