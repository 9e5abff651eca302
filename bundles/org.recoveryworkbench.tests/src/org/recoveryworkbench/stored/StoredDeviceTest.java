package org.recoveryworkbench.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.testing.Cli.rwb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.testing.TestDevice;

/**
 * Opens a device folder as each released format wrote it. Each has an imported image, a key, a
 * snapshot, later changes, and an install that lost power in the middle of its boot image.
 */
class StoredDeviceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = "device-format-1.zip")
  void opensWholeAndFinishesItsInstall(String archive) throws IOException {
    unpack(archive);
    TestDevice device = new TestDevice(Device.open(folder));
    assertEquals("two", device.text("/data/note"));
    assertEquals(1, device.device().trustedKeys().size());

    RunResult result = device.boot();

    assertEquals(List.of("recovery", "system"), result.boots());
    assertTrue(result.succeeded(), result::toString);
    assertEquals(
        "ANDROID!" + "new kernel ".repeat(1000),
        new String(device.partition("boot"), UTF_8).replace("\0", ""));

    rwb("device", "restore", folder, "first").exits(0);

    assertEquals("one", device.text("/data/note"));
    assertEquals("ANDROID!old kernel", new String(device.partition("boot"), UTF_8).trim());
  }

  private void unpack(String archive) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
  }
}
