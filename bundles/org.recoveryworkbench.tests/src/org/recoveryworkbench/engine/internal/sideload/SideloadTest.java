package org.recoveryworkbench.engine.internal.sideload;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.recoveryworkbench.core.internal.IoAction;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.event.RunListener;
import org.recoveryworkbench.engine.internal.menu.Key;
import org.recoveryworkbench.engine.internal.menu.Operator;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.testing.Adb;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

/** Whole installs through the stock adb client. */
@Timeout(120)
class SideloadTest {
  private static final int BLOCK = 65536;
  private static final String SCRIPT =
      """
      ui_print("Started");
      package_extract_file("boot.img", "/dev/block/by-name/boot");
      ui_print("Done");
      """;

  private final byte[] boot = Images.randomBytes(1, 1 << 20);
  private final CompletableFuture<Process> client = new CompletableFuture<>();
  @TempDir Path folder;
  private Path zip;
  private TestDevice device;
  private Action action = new Action.Sideload();
  private Operator operator = Operator.NOBODY;

  @BeforeEach
  void pack() throws IOException {
    zip =
        TestPackage.script(SCRIPT)
            .with("boot.img", boot)
            .with(EntryNames.METADATA, "")
            .writeTo(folder.resolve("ota.zip"));
  }

  /** Runs a device that waits for adb, and a client against it. */
  private RunResult run(Release release, IoAction atFirstLine, Object... command) throws Exception {
    device = TestDevice.create(folder, release);
    CompletableFuture<Integer> port = new CompletableFuture<>();
    RunListener listener =
        event -> {
          if (event instanceof RunEvent.SideloadAwaited awaited) {
            port.complete(awaited.port());
          } else if (event.equals(new RunEvent.Printed("Started"))) {
            assertDoesNotThrow(atFirstLine::run);
          }
        };
    RunSettings settings =
        RunSettings.standard()
            .withBoot(BootSettings.standard().withSideloadPort(0).withOperator(operator));
    FutureTask<RunResult> result = new FutureTask<>(() -> device.run(action, settings, listener));
    try (Adb adb = new Adb(folder)) {
      new Thread(result).start();
      adb.connect(port.get());
      client.complete(adb.start(port.get(), command));
      client.get().waitFor();
      return result.get();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"V4_4", "V5_1", "V11"})
  void installsThePackage(Release release) throws Exception {
    RunResult result = run(release, () -> {}, "sideload", zip);

    assertTrue(result.succeeded(), result.verdict());
    assertArrayEquals(boot, device.partition("boot"));
    assertEquals(0, client.get().exitValue());
    String path = release == Release.V4_4 ? "/tmp/update.zip" : "/sideload/package.zip";
    assertTrue(device.text("/cache/recovery/last_install").startsWith(path + "\n1\n"));
  }

  @Test
  void theMenuWaitsForAdbToo() throws Exception {
    Deque<Key> keys = new ArrayDeque<>(List.of(Key.DOWN, Key.DOWN, Key.SELECT, Key.SELECT));
    action = new Action.Menu();
    operator =
        (screen, checkRunning) -> keys.isEmpty() ? Optional.empty() : Optional.of(keys.remove());

    RunResult result = run(Release.V9, () -> {}, "sideload", zip);

    assertTrue(result.printed().contains("Install from ADB complete."), result.printed()::toString);
    assertArrayEquals(boot, device.partition("boot"));
  }

  @Test
  void aPackageThatChangesAfterItsSignatureWasCheckedIsNotInstalled() throws Exception {
    byte[] changed = Files.readAllBytes(zip);
    changed[5 * BLOCK]++;

    RunResult result = run(Release.V9, () -> Files.write(zip, changed), "sideload", zip);

    assertEndedCleanly(result, "block 5 of the package differs between two reads");
  }

  @Test
  void aClientThatGoesAwayEndsTheScript() throws Exception {
    RunResult result =
        run(Release.V9, () -> client.join().destroyForcibly().onExit().join(), "sideload", zip);

    assertEndedCleanly(result, "the adb client went away");
  }

  @Test
  void theClientCanRebootTheDevice() throws Exception {
    RunResult result = run(Release.V10, () -> {}, "reboot", "bootloader");

    assertEquals(0, client.get().exitValue());
    assertTrue(result.printed().contains("Rebooting to bootloader..."), result.printed()::toString);
  }

  private void assertEndedCleanly(RunResult result, String cause) throws IOException {
    assertFalse(result.succeeded());
    assertTrue(result.verdict().contains(cause), result.verdict());
    assertFalse(result.printed().contains("Done"));
    assertTrue(
        device.text("/cache/recovery/last_install").startsWith("/sideload/package.zip\n0\n"));
    assertTrue(device.boot().succeeded());
  }
}
