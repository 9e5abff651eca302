package org.recoveryworkbench.engine.internal.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.engine.internal.recovery.Handset.assertSucceeded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.menu.Key;
import org.recoveryworkbench.engine.internal.menu.Keypad;
import org.recoveryworkbench.engine.internal.menu.Menu;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.testing.Cli;

class MenuTest {
  @TempDir Path work;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      V4_4 | reboot system now, apply update from ADB, wipe data/factory reset, wipe cache partition, apply update from cache
      V6   | Reboot system now, Reboot to bootloader, Apply update from ADB, Apply update from SD card, Wipe data/factory reset, Wipe cache partition, Mount /system, View recovery logs, Power off
      V10  | Reboot system now, Reboot to bootloader, Apply update from ADB, Apply update from SD card, Wipe data/factory reset, Wipe cache partition, Mount /system, View recovery logs, Run graphics test, Run locale test, Power off
      """)
  void eachReleaseHasItsItems(Release release, String items) throws IOException {
    Handset phone = new Handset(work, release);

    assertSucceeded(choose(phone), "recovery");

    assertEquals(items, String.join(", ", menus(phone).get(0).items()));
  }

  @ParameterizedTest
  @CsvSource({
    "V4_4, wipe data, Yes, false",
    "V4_4, wipe data, No, true",
    "V9, Wipe data, Yes, false",
    "V11, Wipe data, Cancel, true",
    "V11, Wipe data, Factory data reset, false"
  })
  void aDataWipeIsConfirmedFirst(Release release, String item, String answer, boolean kept)
      throws IOException {
    Handset phone = new Handset(work, release);
    phone.device.put("/data/photo", "x");

    assertSucceeded(choose(phone, item, answer, "system now"), "recovery", "system");

    assertEquals(kept, phone.device.exists("/data/photo"));
  }

  @ParameterizedTest
  @CsvSource({"Reboot to bootloader, recovery bootloader", "Power off, recovery"})
  void someItemsLeaveRecovery(String item, String boots) throws IOException {
    assertSucceeded(choose(new Handset(work, Release.V9), item), boots.split(" "));
  }

  @Test
  void theBrowserListsZipsThenFoldersAndInstallsOne() throws IOException {
    Handset phone =
        new Handset(
            work,
            Handset.request(
                Release.V9,
                fstab -> fstab + "/dev/block/mmcblk1p1 /sdcard vfat defaults defaults\n"));
    phone
        .device
        .put("/sdcard/roms/ota.zip", phone.kernelZip().bytes())
        .put("/sdcard/Z.ZIP", "")
        .put("/sdcard/a.txt", "");

    RunResult result = choose(phone, "SD card", "roms/", "ota.zip", "system now");

    assertTrue(
        menus(phone).stream()
            .anyMatch(menu -> menu.items().equals(List.of("../", "Z.ZIP", "roms/"))));
    assertTrue(result.printed().contains("Install from SD card complete."), result::toString);
    assertTrue(phone.isFlashed());
  }

  @Test
  void android11WarnsAfterAFailedInstallAndAsksBeforeItReboots() throws IOException {
    Handset phone = new Handset(work, Release.V11);

    RunResult result = choose(phone, "ADB", "system now", "No", "system now", "Yes");

    assertEquals(List.of("recovery", "system"), result.boots());
    assertTrue(phone.bcbHistory.contains("boot-recovery||recovery --reason=update_in_progress"));
    assertTrue(
        menus(phone).stream()
            .anyMatch(
                menu -> menu.headers().contains("WARNING: Previous installation has failed.")));
  }

  @Test
  void aLogIsShownAPageAtATime() throws IOException {
    Handset phone = new Handset(work, Release.V9);
    phone.device.put(
        "/cache/recovery/last_log",
        IntStream.rangeClosed(1, 50).mapToObj(n -> "line " + n).collect(Collectors.joining("\n")));
    List<Key> keys = new ArrayList<>(Collections.nCopies(7, Key.DOWN));
    keys.addAll(List.of(Key.SELECT, Key.SELECT, Key.DOWN));

    phone.run(
        new Action.Menu(),
        BootSettings.standard().withOperator(Keypad.pressing(keys.toArray(Key[]::new))));

    assertTrue(phone.screens.stream().anyMatch(screen -> screen.lines().indexOf("line 41") == 0));
  }

  @Test
  void thePromptOfACorruptSystemCanWipe() throws IOException {
    Handset phone = new Handset(work, Release.V9);
    phone.device.put("/data/photo", "x");

    RunResult result =
        phone.run(
            new Action.Boot(List.of("--prompt_and_wipe_data")),
            operator("Factory", "No", "Factory", "Yes"));

    assertSucceeded(result, "recovery", "system");
    assertFalse(phone.device.exists("/data/photo"));
  }

  @Test
  void withNoCommandAndNoKeyRecoveryRebootsByItself() throws IOException {
    Handset phone = new Handset(work, Release.V6);
    phone.setBcb("command=boot-recovery");

    assertSucceeded(phone.boot(), "recovery", "system");
    assertTrue(
        phone.screens.stream().anyMatch(screen -> screen.picture() == Screen.Picture.NO_COMMAND));
  }

  @Test
  void aTerminalDrivesTheMenu() throws IOException {
    Handset phone = new Handset(work, Release.V9);
    phone.device.put("/cache/junk", "x");

    Cli call =
        Cli.withInput(
                "6\ndown\nselect\nselect\n".getBytes(UTF_8),
                "boot",
                phone.device.folder(),
                "--interactive")
            .exits(0);

    assertTrue(call.out().contains("Cache wipe complete."), call::out);
    assertFalse(phone.device.exists("/cache/junk"));
  }

  private static RunResult choose(Handset phone, String... labels) throws IOException {
    return phone.run(new Action.Menu(), operator(labels));
  }

  /** Steps down to each label in turn, and selects it. */
  private static BootSettings operator(String... labels) {
    Deque<String> wanted = new ArrayDeque<>(List.of(labels));
    return BootSettings.standard()
        .withOperator(
            (screen, checkRunning) -> {
              if (wanted.isEmpty()) {
                return Optional.empty();
              }
              Menu menu = screen.menu().orElseThrow();
              assertTrue(
                  menu.items().stream().anyMatch(item -> item.contains(wanted.peek())),
                  menu::toString);
              if (!menu.items().get(menu.selected()).contains(wanted.peek())) {
                return Optional.of(Key.DOWN);
              }
              wanted.pop();
              return Optional.of(Key.SELECT);
            });
  }

  private static List<Menu> menus(Handset phone) {
    return phone.screens.stream().flatMap(screen -> screen.menu().stream()).toList();
  }
}
