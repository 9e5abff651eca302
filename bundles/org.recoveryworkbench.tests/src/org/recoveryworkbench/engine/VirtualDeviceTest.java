package org.recoveryworkbench.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

class VirtualDeviceTest {
  @TempDir Path work;

  @Test
  void anInstallIsExaminedOnItsSnapshot() throws IOException {
    TestDevice folder = TestDevice.create(work, Release.V7_1);
    Path zip =
        TestPackage.script(
                """
        mount("ext4", "EMMC", "/dev/block/by-name/system", "/system");
        package_extract_file("a", "/system/a");
        run_program("/sbin/flash_modem");
        ui_print("done");
        """)
            .with("a", "x")
            .writeTo(work.resolve("update.zip"));
    VirtualDevice device = VirtualDevice.open(folder.folder());

    try (Installation install = device.install(zip)) {
      assertTrue(install.succeeded(), install::toString);
      assertTrue(install.printed().contains("done"));
      assertTrue(install.assumptions().toString().contains("/sbin/flash_modem"));
      assertArrayEquals(new byte[] {'x'}, install.readFile("/system/a"));
      assertEquals(16 << 20, install.openPartition("system").readAllBytes().length);
    }
    assertFalse(folder.exists("/system/a"));
    assertEquals(List.of(), device.check(zip));
  }

  @Test
  void aBrokenScriptShowsInCheckInstallAndSweep() throws IOException {
    VirtualDevice device = VirtualDevice.open(TestDevice.create(work, Release.V9).folder());
    Path zip =
        TestPackage.script("ui_print(\"a\")\nui_print(\"b\");\n")
            .writeTo(work.resolve("update.zip"));

    assertEquals(1, device.check(zip).size());
    assertEquals(1, device.sweep(zip).size());
    try (Installation install = device.install(zip)) {
      assertFalse(install.succeeded());
    }
  }
}
