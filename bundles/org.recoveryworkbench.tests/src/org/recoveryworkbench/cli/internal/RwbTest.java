package org.recoveryworkbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.testing.Cli.rwb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.testing.HostTool;
import org.recoveryworkbench.testing.Reference;
import org.recoveryworkbench.testing.TestDevice;

class RwbTest {
  @TempDir Path work;

  static List<String> commands() {
    return Commands.words();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandExplainsItselfAndIsInTheManual(String command) throws IOException {
    assertTrue(rwb(command, "--help").exits(0).out().startsWith("Usage: rwb " + command));
    assertTrue(
        Files.readString(Reference.repository().resolve("docs/cli.md"))
            .contains("`rwb " + command));
  }

  @Test
  void aWrongCallExitsWithTwoAndSaysWhatWasMeant() {
    assertTrue(rwb("instal").exits(2).err().contains("Did you mean 'install'?"));
    assertTrue(rwb("install").exits(2).err().contains("'rwb install --help'"));
    assertTrue(rwb("boot", work).exits(2).err().contains("is not a device"));
    assertTrue(
        rwb("device", "create", work, "--fstab", work.resolve("none"), "--release", "9")
            .exits(2)
            .err()
            .contains("no such file"));
    assertEquals("", rwb().exits(2).out());
  }

  @Test
  void aFileThatWasPutIsListedPrintedAndSeenByDebugfs() throws Exception {
    Path device = TestDevice.create(work, Release.V9).folder();
    Path file = Files.writeString(work.resolve("grüße.txt"), "hello\n");

    rwb("put", device, file, "/system/etc/").exits(0);

    assertEquals("hello\n", rwb("cat", device, "/system/etc/grüße.txt").exits(0).out());
    assertTrue(
        rwb("ls", device, "/system/etc")
            .exits(0)
            .out()
            .matches("-rw-r--r-- +0:0 +6 - grüße.txt\n"));
    rwb("export", device, "system", work.resolve("system.img")).exits(0);
    assertTrue(
        HostTool.named("debugfs")
            .check("-R", "cat /etc/grüße.txt", work.resolve("system.img"))
            .endsWith("hello\n"));
  }

  @Test
  void aFileThatDoesNotFitLeavesTheOldOne() throws IOException {
    TestDevice device = TestDevice.create(work, Release.V9).put("/cache/a", "old");
    Path large = Files.write(work.resolve("large"), "x".repeat(20 << 20).getBytes(UTF_8));

    assertTrue(
        rwb("put", device.folder(), large, "/cache/a")
            .exits(2)
            .err()
            .contains("/cache/a: No space left"));

    assertEquals("old", device.text("/cache/a"));
    assertFalse(rwb("ls", device.folder(), "/cache").out().contains("draft"));
  }

  @Test
  void aPathOutsideTheVolumesIsRefused() throws IOException {
    Path device = TestDevice.create(work, Release.V9).folder();
    Path file = Files.writeString(work.resolve("a"), "x");

    assertTrue(rwb("put", device, file, "/cache/../../a2").exits(2).err().contains("on no volume"));
    assertTrue(rwb("cat", device, "/cache/../.." + file).exits(2).err().contains("No such file"));
  }

  @Test
  void snapshotsAreTakenRestoredAndShown() throws IOException {
    TestDevice device = TestDevice.create(work, Release.V9).put("/data/a", "one");

    rwb("device", "snapshot", device.folder(), "clean").exits(0);
    rwb("device", "reset", device.folder()).exits(0);
    rwb("cat", device.folder(), "/data/a").exits(2);
    rwb("device", "restore", device.folder(), "clean").exits(0);

    assertEquals("one", device.text("/data/a"));
    assertTrue(rwb("device", "show", device.folder()).exits(0).out().contains("Snapshots: clean"));
  }
}
