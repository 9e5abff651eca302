package org.recoveryworkbench.engine.internal.ab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.testing.Cli.rwb;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.OtaCase;
import org.recoveryworkbench.testing.TestDevice;

/** AOSP's sample payloads give AOSP's images, through the command line. */
class AbConformanceTest {
  @TempDir Path work;

  static List<String> cases() throws IOException {
    return OtaCase.names().stream().filter(name -> name.startsWith("ab-")).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void installsToSlotB(String name) throws IOException {
    OtaCase fixture = OtaCase.named(name);
    TestDevice device = fixture.createDevice(work);

    JsonObject result =
        rwb("install", device.folder(), fixture.zip(), "--json").exits(0).json().getAsJsonObject();

    assertEquals(fixture.expected().get("result"), result.get("result"));
    assertEquals("[]", result.get("warnings").toString());
    assertEquals(
        name.equals("ab-full"), result.get("assumptions").toString().contains("postinstall"));
    fixture.assertPartitions(device);
    assertEquals("_b", activeSlot(device));
  }

  @Test
  void theDeltaRefusesAChangedSource() throws IOException {
    OtaCase fixture = OtaCase.named("ab-delta");
    TestDevice device = fixture.createDevice(work);
    device.writePartition("kernel_a", 0, new byte[device.partition("kernel_a").length]);

    Cli call = rwb("install", device.folder(), fixture.zip(), "--json").exits(1);

    assertTrue(call.out().contains("kDownloadStateInitializationError"), call.out());
    assertEquals("_a", activeSlot(device));
  }

  private static String activeSlot(TestDevice device) throws IOException {
    try (Disks disks = device.device().inspect()) {
      return disks.activeSlotSuffix();
    }
  }
}
