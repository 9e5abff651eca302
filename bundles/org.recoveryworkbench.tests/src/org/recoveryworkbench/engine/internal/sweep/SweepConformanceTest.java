package org.recoveryworkbench.engine.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.testing.OtaCase;

/** AOSP's own packages keep AOSP's own promises, and no more. */
class SweepConformanceTest {
  @TempDir Path work;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "full-v1",
        "full-v2",
        "full-v3",
        "full-v4",
        "full-v4-brotli-vendor",
        "incr-v3",
        "incr-v4",
        "ab-full",
        "ab-delta"
      })
  void recoversAtEveryPoint(String name) throws IOException {
    SweepResult result = sweep(name);

    assertTrue(result.passed(), () -> result.verdict() + result.failures());
  }

  @Test
  void aVersion2TransferListCannotBeResumed() throws IOException {
    List<Trial> failures = sweep("incr-v2").failures();

    assertFalse(failures.isEmpty());
    assertTrue(
        failures.get(0).damage().orElseThrow().contains("system differs"),
        failures.get(0)::toString);
  }

  private SweepResult sweep(String name) throws IOException {
    OtaCase fixture = OtaCase.named(name);
    return SweepTest.sweep(
        fixture.createDevice(work), new Action.Install(fixture.zip(), Action.Placement.HOST));
  }
}
