package org.recoveryworkbench.engine.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.testing.Cli.rwb;

import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.cli.internal.Rwb;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.testing.HostTool;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

class RunTest {
  private static final String IMAGE = "ANDROID!".repeat(4096);
  private static final TestPackage FLASH =
      TestPackage.script("package_extract_file(\"boot.img\", \"/dev/block/by-name/boot\");\n")
          .with("boot.img", IMAGE);

  @TempDir Path work;
  private TestDevice device;

  @BeforeEach
  void createDevice() throws IOException {
    device = TestDevice.create(work, Release.V9);
  }

  @Test
  void theResultNamesBootsAndChanges() throws IOException {
    JsonObject json =
        rwb("install", device.folder(), FLASH.writeTo(work.resolve("my update é.zip")), "--json")
            .exits(0)
            .json()
            .getAsJsonObject();

    assertEquals("success", json.get("result").getAsString());
    assertTrue(json.get("error").isJsonNull());
    assertEquals("[\"recovery\",\"system\"]", json.get("boots").toString());
    assertTrue(
        json.get("changes")
            .toString()
            .contains("{\"partition\":\"boot\",\"size\":1048576,\"blocks\":[[0,8]]"),
        json::toString);
    assertTrue(
        json.get("changes").toString().contains("\"path\":\"/cache/recovery/last_install\""));
  }

  @Test
  void aDiscardedInstallLeavesEveryPartition() throws IOException {
    byte[] cache = device.partition("cache");

    rwb("install", device.folder(), FLASH.writeFolder(work.resolve("folder")), "--discard")
        .exits(0);

    assertArrayEquals(new byte[1 << 20], device.partition("boot"));
    assertArrayEquals(cache, device.partition("cache"));
  }

  @Test
  void aLaterBootFindsThePackageAndItsWaiverWhichThenEnds() throws IOException {
    Path zip =
        TestPackage.script("package_extract_file(\"boot.img\", \"/dev/block/by-name/boot\");\n")
            .with("boot.img", IMAGE)
            .unsigned()
            .writeTo(work.resolve("update.zip"));
    RunSettings unverified = RunSettings.standard().withVerification(false);
    long torn = secondWriteToBoot(zip, unverified);

    rwb("install", device.folder(), zip, "--no-verify", "--power-cut", torn).exits(3);
    assertNotEquals(IMAGE, bootImage());
    rwb("boot", device.folder()).exits(0);

    assertEquals(IMAGE, bootImage());
    rwb("boot", device.folder(), "--", "--update_package=/removable/update.zip").exits(1);
  }

  @Test
  void aCancelledRunStopsAtOnceAndFreesTheDevice() throws IOException {
    try (Run run = Run.prepare(device.device(), RunSettings.standard())) {
      run.addListener(
          event -> {
            if (isWriteToBoot(event)) {
              run.cancel();
            }
          });

      RunResult result =
          run.execute(
              new Action.Install(FLASH.writeTo(work.resolve("update.zip")), Action.Placement.HOST));

      assertEquals(RunResult.Outcome.CANCELLED, result.outcome());
      assertEquals(0, device.partition("boot")[0]);
      assertTrue(device.boot().succeeded());
    }
    assertEquals(IMAGE, bootImage());
  }

  @Test
  void aKilledProcessLeavesADeviceThatFinishesTheUpdate() throws Exception {
    StringBuilder script =
        new StringBuilder(
            "mount(\"ext4\", \"EMMC\", \"/dev/block/by-name/system\", \"/system\");\n");
    int files = 1500;
    for (int i = 0; i < files; i++) {
      // More output than a pipe holds, so the process cannot finish while nobody reads.
      script.append(
          "package_extract_file(\"a\", \"/system/f%d\"); ui_print(\"file %1$d %s\");\n"
              .formatted(i, "-".repeat(200)));
    }
    Path zip =
        TestPackage.script(script.toString())
            .with("a", "content")
            .writeTo(work.resolve("update.zip"));
    Process process =
        new HostTool(Path.of(System.getProperty("java.home"), "bin", "java"))
            .command(
                "-cp",
                System.getProperty("java.class.path"),
                Rwb.class.getName(),
                "install",
                device.folder(),
                zip)
            .start();
    try (BufferedReader output = process.inputReader()) {
      assertTrue(output.lines().anyMatch(line -> line.startsWith("file 100 ")));
      assertTrue(rwb("boot", device.folder()).exits(2).err().contains("in use by another run"));
      process.destroyForcibly().waitFor();
    }
    assertFalse(device.exists("/system/f" + (files - 1)));
    rwb("export", device.folder(), "system", work.resolve("system.img")).exits(0);
    HostTool.named("e2fsck").check("-fn", work.resolve("system.img"));

    rwb("boot", device.folder()).exits(0);

    assertEquals("content", device.text("/system/f" + (files - 1)));
  }

  private long secondWriteToBoot(Path zip, RunSettings settings) throws IOException {
    List<RunEvent> events = new ArrayList<>();
    device.run(
        new Action.Install(zip, Action.Placement.HOST),
        settings.withChanges(Device.Changes.DISCARD),
        events::add);
    return ((RunEvent.WriteBoundary) events.stream().filter(RunTest::isWriteToBoot).toList().get(1))
        .number();
  }

  private static boolean isWriteToBoot(RunEvent event) {
    return event instanceof RunEvent.WriteBoundary boundary && boundary.partition().equals("boot");
  }

  private String bootImage() throws IOException {
    return new String(device.partition("boot"), 0, IMAGE.length(), UTF_8);
  }
}
