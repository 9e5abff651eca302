package org.recoveryworkbench.engine.internal.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.engine.internal.recovery.Handset.assertSucceeded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.boot.PowerOn;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.recovery.options.Options;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.testing.Manual;
import org.recoveryworkbench.testing.TestDevice;

/** Each option on each release. The releases are AOSP's, written here apart from the engine's. */
class OptionsTest {
  private static final String ZIP = "/cache/ota.zip";

  private interface Effect {
    void check(Handset phone, RunResult result) throws IOException;
  }

  /** What a job leaves of the data, of the cache and of the old kernel. */
  private enum Leaves {
    ALL,
    NO_CACHE,
    NO_DATA_OR_CACHE,
    NEW_KERNEL
  }

  /** The first argument is the option under test. */
  private record Row(
      String arguments, String first, String last, Leaves leaves, String boots, Effect effect) {
    boolean appliesTo(Release release) throws IOException {
      return Releases.between(Release.choose(first).release(), Release.choose(last).release())
          .contains(release);
    }
  }

  private static final List<Row> TABLE =
      List.of(
          new Row(
              "--update_package=" + ZIP,
              "2.1",
              "11",
              Leaves.NEW_KERNEL,
              "recovery system",
              (phone, result) ->
                  assertTrue(phone.cacheFile("last_install").startsWith(ZIP + "\n1\n"))),
          new Row(
              "--wipe_data",
              "2.1",
              "11",
              Leaves.NO_DATA_OR_CACHE,
              "recovery system",
              logs("Formatting /data...")),
          new Row(
              "--wipe_cache",
              "2.1",
              "11",
              Leaves.NO_CACHE,
              "recovery system",
              logs("Formatting /cache...")),
          new Row(
              "--send_intent=done --wipe_cache",
              "2.1",
              "7.1",
              Leaves.NO_CACHE,
              "recovery system",
              (phone, result) -> {
                assertEquals("done", phone.cacheFile("intent"));
                assertTrue(result.notes().contains("The main system reads the intent: done"));
              }),
          new Row(
              "--set_encrypted_filesystem=off",
              "2.3",
              "2.3",
              Leaves.NO_DATA_OR_CACHE,
              "recovery system",
              logs("Successfully updated Encrypted FS.")),
          new Row(
              "--show_text --wipe_cache",
              "2.3",
              "11",
              Leaves.NO_CACHE,
              "recovery",
              screen(shown -> shown.textVisible() && shown.menu().isPresent())),
          new Row(
              "--just_exit", "4.1", "11", Leaves.ALL, "recovery system", prints("Rebooting...")),
          new Row(
              "--locale=fr_FR --just_exit",
              "4.4",
              "11",
              Leaves.ALL,
              "recovery system",
              (phone, result) -> assertEquals("fr_FR", phone.cacheFile("last_locale"))),
          new Row(
              "--previous_runs=3 --just_exit",
              "4.4",
              "4.4",
              Leaves.ALL,
              "recovery system",
              logs("\"--previous_runs=3\"")),
          new Row(
              "--stages=3 --wipe_cache",
              "4.4",
              "7.1",
              Leaves.NO_CACHE,
              "recovery system",
              screen(shown -> shown.stage().equals("1/3"))),
          new Row(
              "--shutdown_after --just_exit",
              "5.0",
              "11",
              Leaves.ALL,
              "recovery",
              prints("Shutting down...")),
          new Row(
              "--reason=why --wipe_cache",
              "5.0",
              "11",
              Leaves.NO_CACHE,
              "recovery system",
              logs("reason is [why]")),
          new Row(
              "--sideload",
              "6",
              "11",
              Leaves.ALL,
              "recovery",
              logs("Install from ADB complete (status: 1).")),
          new Row(
              "--sideload_auto_reboot",
              "6",
              "11",
              Leaves.ALL,
              "recovery system",
              logs("Rebooting automatically.")),
          new Row(
              "--retry_count=2 --update_package=" + ZIP,
              "7.0",
              "11",
              Leaves.NEW_KERNEL,
              "recovery system",
              (phone, result) ->
                  assertTrue(phone.cacheFile("last_install").contains("\nretry: 2\n"))),
          new Row(
              "--security --update_package=" + ZIP,
              "7.0",
              "11",
              Leaves.NEW_KERNEL,
              "recovery system",
              screen(shown -> shown.picture() == Screen.Picture.INSTALLING_SECURITY)),
          new Row("--wipe_ab", "7.1", "11", Leaves.ALL, "", fails("wipe_package_size is zero")),
          new Row(
              "--wipe_package_size=100 --wipe_ab",
              "7.1",
              "11",
              Leaves.ALL,
              "",
              fails("Failed to verify wipe package")),
          new Row(
              "--prompt_and_wipe_data",
              "8.0",
              "11",
              Leaves.ALL,
              "recovery",
              fails("nobody answers")),
          new Row(
              "--fastboot",
              "10",
              "11",
              Leaves.ALL,
              "recovery fastboot",
              prints("Entering fastboot...")),
          new Row(
              "--rescue", "10", "11", Leaves.ALL, "recovery rescue", prints("Entering rescue...")),
          new Row(
              "--fsck_unshare_blocks",
              "10",
              "10",
              Leaves.ALL,
              "recovery system",
              (phone, result) -> assertTrue(result.assumptionLines().get(0).contains("e2fsck"))),
          new Row(
              "--install_with_fuse --update_package=" + ZIP,
              "11",
              "11",
              Leaves.NEW_KERNEL,
              "recovery system",
              logs("Installing update...")));

  @TempDir Path work;

  static Stream<Arguments> optionsOnTheirReleases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (Row row : TABLE) {
      for (Release release : Release.values()) {
        if (row.appliesTo(release)) {
          cases.add(Arguments.of(row.arguments(), release, row));
        }
      }
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0} on {1}")
  @MethodSource
  void optionsOnTheirReleases(String arguments, Release release, Row row) throws IOException {
    Handset phone =
        new Handset(
            work, TestDevice.request(release).property("ro.boot.dynamic_partitions", "true"));
    phone
        .device
        .put("/data/photo", "x")
        .put(ZIP, phone.kernelZip().bytes())
        .put("/cache/recovery/command", arguments.replace(' ', '\n'));

    RunResult result =
        phone.run(
            new Action.Boot(List.of()),
            BootSettings.standard()
                .withPowerOn(new PowerOn(Set.of(), PowerOn.RebootMode.RECOVERY, "")));

    String request = "boot-recovery||recovery " + arguments;
    boolean unfinished = arguments.startsWith("--prompt");
    assertEquals(request, phone.bcbHistory.get(0));
    assertEquals(unfinished ? request : "||", phone.bcb());
    assertEquals(unfinished, phone.device.exists("/cache/recovery/command"));
    assertEquals(row.leaves() != Leaves.NO_DATA_OR_CACHE, phone.device.exists("/data/photo"));
    assertEquals(
        row.leaves() == Leaves.ALL || row.leaves() == Leaves.NEW_KERNEL, phone.device.exists(ZIP));
    assertEquals(row.leaves() == Leaves.NEW_KERNEL, phone.isFlashed());
    if (!row.boots().isEmpty()) {
      assertEquals(row.boots(), String.join(" ", result.boots()));
    }
    assertEquals(List.of(), result.warningLines());
    row.effect().check(phone, result);
  }

  @Test
  void theTableHasEveryOptionAndOtherReleasesSkipIt() throws IOException {
    Set<RecoveryOption> covered = EnumSet.noneOf(RecoveryOption.class);
    for (Row row : TABLE) {
      String word = row.arguments().split(" ")[0];
      for (Release release : Release.values()) {
        Optional<RecoveryOption> option =
            Options.parse(List.of(word), release).arguments().get(0).option();
        assertEquals(row.appliesTo(release), option.isPresent(), word + " on " + release);
        option.ifPresent(covered::add);
      }
    }
    assertEquals(EnumSet.allOf(RecoveryOption.class), covered);
  }

  @Test
  void theManualListsTheOptions() throws IOException {
    StringBuilder table = new StringBuilder("\n| Option | Releases | Effect |\n|---|---|---|\n");
    for (RecoveryOption option : RecoveryOption.values()) {
      table.append(
          "| `%s` | %s | %s |\n"
              .formatted(
                  option.takesValue() ? option.with("…") : option,
                  option.releases(),
                  option.effect()));
    }
    Manual.assertCurrent("life-cycle.md", getClass(), table.toString());
  }

  @Test
  void theCommandLineOutranksTheBcbWhichOutranksTheCommandFile() throws IOException {
    Handset phone = new Handset(work, Release.V7_1);
    for (String expected : List.of("line", "bcb", "file")) {
      phone.device.put("/cache/recovery/command", "--just_exit\n--send_intent=file\n");
      phone.setBcb(
          "command=boot-recovery",
          "recovery=recovery\\n"
              + (expected.equals("file") ? "" : "--just_exit\\n--send_intent=bcb"));

      assertSucceeded(
          expected.equals("line")
              ? phone.boot("--just_exit", "--send_intent", "line")
              : phone.boot(),
          "recovery",
          "system");

      assertEquals(expected, phone.cacheFile("intent"));
    }
  }

  @ParameterizedTest
  @CsvSource({"V7_1, false", "V8_0, true"})
  void aCarriageReturnSpoilsTheCommandFileFromAndroid8(Release release, boolean spoiled)
      throws IOException {
    Handset phone = new Handset(work, release);
    phone.device.put("/data/photo", "x").put("/cache/recovery/command", "--wipe_data\r\n");
    phone.setBcb("command=boot-recovery");

    RunResult result = phone.boot();

    assertEquals(spoiled, phone.device.exists("/data/photo"));
    assertEquals(spoiled, result.warningLines().toString().contains("carriage return"));
  }

  @ParameterizedTest
  @CsvSource({"V9, true", "V10, false"})
  void wipeCacheBesideAPackageIsLostUpToAndroid9(Release release, boolean lost) throws IOException {
    Handset phone = new Handset(work, release);
    phone.device.put(ZIP, phone.kernelZip().bytes());

    RunResult result = phone.boot("--update_p=" + ZIP, "--wipe_cache");

    assertTrue(phone.isFlashed());
    assertEquals(lost, phone.device.exists(ZIP));
    assertEquals(lost, result.warningLines().toString().contains("outranks --wipe_cache"));
    assertTrue(phone.cacheFile("last_install").startsWith(ZIP + "\n1\n"));
  }

  private static Effect logs(String line) {
    return (phone, result) -> assertTrue(phone.cacheFile("last_log").contains(line), line);
  }

  private static Effect prints(String line) {
    return (phone, result) -> assertTrue(result.printed().contains(line), result::toString);
  }

  private static Effect fails(String cause) {
    return (phone, result) -> assertTrue(Handset.error(result).contains(cause), result::toString);
  }

  private static Effect screen(Predicate<Screen> test) {
    return (phone, result) -> assertTrue(phone.screens.stream().anyMatch(test));
  }
}
