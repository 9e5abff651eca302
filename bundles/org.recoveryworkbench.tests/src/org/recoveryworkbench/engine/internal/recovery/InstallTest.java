package org.recoveryworkbench.engine.internal.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.engine.internal.recovery.Handset.assertSucceeded;
import static org.recoveryworkbench.engine.internal.recovery.Handset.error;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.boot.PowerOn;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

class InstallTest {
  @TempDir Path work;

  @Test
  void aRefusedPackageWritesOnlyMiscAndCacheAndSaysWhy() throws IOException {
    Handset phone = new Handset(work, Release.V9);
    byte[] altered = phone.kernelZip().bytes();
    altered[40] ^= 1;
    Map<String, byte[]> packages =
        Map.of(
            "unsigned", phone.kernelZip().unsigned().bytes(),
            "altered after", altered,
            "Stranger",
                phone
                    .kernelZip()
                    .signedWith(SigningKey.generate("Stranger", Digest.SHA_256))
                    .bytes());
    for (Map.Entry<String, byte[]> refused : packages.entrySet()) {
      phone.device.put("/data/ota.zip", refused.getValue());
      Set<String> written = new TreeSet<>();

      RunResult result =
          phone.device.run(
              new Action.Boot(List.of("--update_package=/data/ota.zip")),
              RunSettings.standard(),
              event -> {
                if (event instanceof RunEvent.WriteBoundary boundary) {
                  written.add(boundary.partition());
                }
              });

      assertTrue(error(result).contains(refused.getKey()), error(result));
      assertEquals(Set.of("cache", "misc"), written);
      assertEquals(21, result.failure().orElseThrow().code().getAsInt());
      assertTrue(
          phone
              .cacheFile("last_install")
              .matches("/data/ota.zip\n0\ntime_total: \\d+\nretry: 0\nerror: 21\n"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "V4_4, recovery, (Status 7)",
    "V8_0, recovery, (Status 7)",
    "V8_1, recovery system, (Status 7)",
    "V10, recovery system, E:Error in /removable/ota.zip (status 7)"
  })
  void aFailedInstallWaitsOnOldReleasesAndRebootsOnNewOnes(
      Release release, String boots, String line) throws IOException {
    Handset phone = new Handset(work, release);

    RunResult result = phone.install(phone.zip("abort(\"no\");"));

    assertEquals("no", error(result));
    assertEquals(boots, String.join(" ", result.boots()));
    assertTrue(
        result.printed().containsAll(List.of(line, "Installation aborted.")), result::toString);
    assertEquals("||", phone.bcb());
  }

  @ParameterizedTest
  @CsvSource({
    "V6, 1, false, '', 0",
    "V7_0, 19, false, '', 20",
    "V7_0, 20, false, '', 0",
    "V11, 15, true, '', 0",
    "V11, 14, true, '', 20",
    "V7_0, 99, false, Panic, 0",
    "V7_1, 99, false, KERNEL_PANIC, 23"
  })
  void batteryAndBootReasonCanSkipAnInstall(
      Release release, int level, boolean charging, String reason, int code) throws IOException {
    Handset phone = new Handset(work, release);
    BootSettings boot =
        BootSettings.standard()
            .withSensors(new BootSettings.Sensors(level, charging, 0))
            .withPowerOn(new PowerOn(Set.of(), PowerOn.RebootMode.NORMAL, reason));

    RunResult result = phone.install(phone.kernelZip(), RunSettings.standard().withBoot(boot));

    assertEquals(code == 0, phone.isFlashed());
    assertEquals(List.of("recovery", "system"), result.boots());
    assertEquals(
        code != 0, phone.cacheFile("last_install").equals("/removable/ota.zip\n0\nerror: " + code));
  }

  @Test
  void lastInstallHasItsLinesInOrder() throws IOException {
    Handset phone = new Handset(work, Release.V9);
    BootSettings warm =
        BootSettings.standard().withSensors(new BootSettings.Sensors(80, false, 41000));

    phone.install(phone.zip("abort(\"E3004: other\");"), RunSettings.standard().withBoot(warm));

    assertEquals(
        "/removable/ota.zip 0 time_total: N retry: 0 source_build: 1 target_build: 2 error: 3004 temperature_start: 41000 temperature_end: 41000 temperature_max: 41000 ",
        phone.cacheFile("last_install").replace('\n', ' ').replaceFirst("total: \\d+", "total: N"));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, true", "99, 5, false"})
  void anIoErrorIsRetriedUpToFiveAttempts(int errors, int attempts, boolean installed)
      throws IOException {
    Handset phone = new Handset(work, Release.V8_1);
    Faults faults =
        new Faults(OptionalLong.empty(), Optional.of(new Faults.IoError("boot", errors)), false);

    RunResult result = phone.install(phone.kernelZip(), RunSettings.standard().withFaults(faults));

    assertEquals(installed, result.succeeded(), result::toString);
    assertEquals(installed, phone.isFlashed());
    assertEquals(attempts, Collections.frequency(result.boots(), "recovery"));
    assertTrue(phone.cacheFile("last_install").contains("retry: " + (attempts - 1)));
    assertTrue(
        phone.bcbHistory.contains(
            "boot-recovery||recovery /sbin/recovery --update_package=/removable/ota.zip --locale=en-US --retry_count=1"));
  }

  @ParameterizedTest
  @CsvSource({"V2_3, true", "V7_1, true", "V8_0, false"})
  void theCachePrefixEndsWithAndroid7(Release release, boolean installed) throws IOException {
    Handset phone = new Handset(work, release);
    phone.device.put("/cache/ota.zip", phone.kernelZip().bytes());

    assertEquals(installed, phone.boot("--update_package=CACHE:ota.zip").succeeded());
    assertEquals(installed, phone.isFlashed());
  }

  @Test
  void aPackageOutOfRecoverysReachFailsWithTheCause() throws IOException {
    Handset phone =
        new Handset(
            work,
            Handset.request(
                Release.V9,
                fstab ->
                    fstab.replace(
                        "/data     ext4 defaults wait",
                        "/data ext4 defaults forceencrypt=footer")));
    phone.device.put("/data/ota.zip", phone.kernelZip().bytes());

    assertTrue(
        error(phone.boot("--update_package=/mnt/external_sd/ota.zip"))
            .contains("only what its own fstab lists"));
    assertTrue(error(phone.boot("--update_package=/data/ota.zip")).contains("/data is encrypted"));
    assertTrue(phone.cacheFile("last_install").contains("error: 26"));
    assertSucceeded(phone.install(phone.kernelZip(), Action.Placement.DATA), "recovery", "system");
  }

  @Test
  void android10NeedsMetadataUnlessACustomRecoveryIsPlayed() throws IOException {
    Handset phone = new Handset(work, Release.V10);
    TestPackage bare = phone.kernelZip().without(EntryNames.METADATA);

    assertTrue(error(phone.install(bare)).contains("has no META-INF/com/android/metadata"));
    assertTrue(
        phone
            .install(bare, RunSettings.standard().withVerification(false))
            .warningLines()
            .get(0)
            .startsWith("Stock recovery 10 refuses"));
    assertTrue(phone.isFlashed());
  }

  @Test
  void anUpdaterInTheWrongFolderIsPointedOut() throws IOException {
    Handset phone = new Handset(work, Release.V9);

    assertTrue(
        error(phone.install(TestPackage.empty().with("rom/" + EntryNames.UPDATE_BINARY, "x")))
            .contains("It has rom/META-INF"));
  }

  @Test
  void theCompatibilityVerdictIsASetting() throws IOException {
    Handset phone = new Handset(work, Release.V9);
    TestPackage zip = phone.kernelZip().with("compatibility.zip", "x");

    RunResult refused =
        phone.install(
            zip, RunSettings.standard().withBoot(BootSettings.standard().withCompatible(false)));

    assertEquals(24, refused.failure().orElseThrow().code().getAsInt());
    assertTrue(phone.install(zip).assumptionLines().get(0).contains("taken to fit"));
  }

  @Test
  void verificationTakesTheFirstQuarterOfTheBar() throws IOException {
    Handset phone = new Handset(work, Release.V9);
    List<Double> bar = new ArrayList<>();

    phone.device.install(
        phone.zip(
            "show_progress(0.5, 0); set_progress(0.5); show_progress(0.5, 10); set_progress(1.0);"),
        RunSettings.standard(),
        event -> {
          if (event instanceof RunEvent.Progressed step) {
            bar.add(step.fraction());
          }
        });

    assertEquals(List.of(0.0, 0.25, 0.4375, 0.625, 1.0), bar);
  }

  @Test
  void mediaTekTellsItsResultsApart() throws IOException {
    Handset phone =
        new Handset(
            work, TestDevice.request(Release.V4_4).variant(DeviceDescription.Variant.MEDIATEK));

    assertTrue(
        error(phone.boot("--update_package=/sdcard/ota.zip")).endsWith("INSTALL_NO_SDCARD."));
    assertTrue(
        phone
            .boot("--update_package=/cache/ota.zip")
            .printed()
            .contains("Can not find update.zip."));
    assertTrue(
        error(phone.install(phone.kernelZip().unsigned())).endsWith("INSTALL_SIGNATURE_ERROR."));
    assertTrue(
        phone.install(phone.zip("abort();")).printed().contains("Update.zip is not correct"));
  }

  @Test
  void mediaTeksSpecialResetKeepsTheApps() throws IOException {
    Handset phone =
        new Handset(
            work, TestDevice.request(Release.V5_1).variant(DeviceDescription.Variant.MEDIATEK));
    phone.device.put("/data/app/a.apk", "x").put("/data/data/a/db", "x");

    assertSucceeded(phone.install(phone.zip("special_factory_reset();")), "recovery", "system");

    assertTrue(phone.device.exists("/data/app/a.apk"));
    assertFalse(phone.device.exists("/data/data"));
    assertTrue(phone.bcbHistory.contains("boot-recovery||recovery --wipe_data"));
  }
}
