package org.recoveryworkbench.engine.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunSettings;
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
        "ab-full",
        "ab-delta"
      })
  void recoversAtEveryPoint(String name) throws IOException {
    SweepResult result = sweep(name);

    assertTrue(result.passed(), () -> result.verdict() + result.failures());
  }

  @Test
  void aVersion3TransferListResumesAndOnlyATornBootPatchDoesNot() throws IOException {
    List<Trial> failures = sweep("incr-v3").failures();

    assertEquals(1, failures.size(), failures::toString);
    assertEquals("boot", failures.get(0).cut().partition());
    assertTrue(failures.get(0).damage().orElseThrow().contains("A fault of AOSP: a patch of"));
  }

  /** Commit 98f875eee of bootable/recovery, which is not in Android 9, mends the resumption. */
  @Test
  void aVersion4TransferListFailsOnlyWhereAndroid9IsKnownTo() throws IOException {
    SweepResult result = sweep("incr-v4");

    assertEquals(
        List.of(), result.failures().stream().filter(trial -> !trial.metAospFault()).toList());
    assertTrue(
        result.failures().get(0).damage().orElseThrow().contains("skips finished 'new' commands"));
  }

  @Test
  void android10ResumesAVersion4TransferList() throws IOException {
    OtaCase fixture = OtaCase.named("incr-v4-split");
    SweepResult result =
        new Sweep(
                fixture.createDevice(work).device(),
                new Action.Install(fixture.zip(), Action.Placement.HOST),
                RunSettings.standard())
            .run(new Selection(1, 1, OptionalInt.of(100), 1), (trial, done, total) -> {});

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
