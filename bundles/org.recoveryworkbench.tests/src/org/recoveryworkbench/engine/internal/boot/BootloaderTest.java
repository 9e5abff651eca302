package org.recoveryworkbench.engine.internal.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.engine.internal.recovery.Handset.assertSucceeded;
import static org.recoveryworkbench.engine.internal.recovery.Handset.error;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.recovery.Handset;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

class BootloaderTest {
  private static final String TWO_STEPS =
      """
      if get_stage("MISC") == "2/3" then
        set_stage("MISC", "3/3"); reboot_now("MISC", "recovery");
      else if get_stage("MISC") == "3/3" then
        package_extract_file("image", "BOOT"); set_stage("MISC", "");
      else
        FIRST set_stage("MISC", "2/3"); reboot_now("MISC", "");
      endif; endif;
      """
          .replace("MISC", Handset.MISC)
          .replace("BOOT", Handset.BOOT);

  @TempDir Path work;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      9  |                     |                                                | system
      9  | boot-recovery       |                                                | recovery system
      9  | boot-recovery2      |                                                | system
      9  |                     | --hold=volume-up                               | recovery system
      9  |                     | --hold=home --hold=back                        | recovery system
      9  | boot-recovery       | --hold=volume-down                             | bootloader
      9  |                     | --hold=volume-up --hold=volume-down            | download
      9  |                     | --hold=volume-up --reboot-mode=fastboot        | bootloader
      9  |                     | --hold=volume-down --reboot-mode=forced-reset  | system
      9  |                     | --reboot-mode=recovery                         | recovery system
      9  | bootonce-bootloader |                                                | bootloader
      7.1| bootonce-bootloader |                                                | system
      10 | boot-rescue         |                                                | recovery rescue
      9  | update-hboot        |                                                | system
      """)
  void keysThenRebootModeThenBcbChooseTheBoot(
      String release, String command, String options, String boots) throws IOException {
    Handset phone = new Handset(work, Release.choose(release).release());
    phone.setBcb("command=" + (command == null ? "" : command));

    Cli call =
        Cli.rwb(
                "boot",
                phone.device.folder(),
                "--json",
                options == null ? List.of() : List.of(options.split(" ")))
            .exits(0);

    assertEquals(
        boots,
        call.json().getAsJsonObject().get("boots").toString().replaceAll("\\W+", " ").strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"radio", "hboot"})
  void firmwareGoesThroughTheRawCacheToTheBootloader(String type) throws IOException {
    Handset phone = new Handset(work, TestDevice.request(Release.V2_1).size(type, 4096));

    RunResult result =
        phone.install(phone.zip("write_firmware_image(\"PACKAGE:image\", \"" + type + "\");"));

    assertSucceeded(result, "recovery", "bootloader", "recovery", "system");
    assertEquals(Handset.IMAGE, new String(phone.device.partition(type), UTF_8).trim());
    assertEquals(
        List.of(
            "boot-recovery||recovery --wipe_cache",
            "update-" + type + "||recovery --wipe_cache",
            "boot-recovery|okay|recovery --wipe_cache",
            "boot-recovery|okay|recovery --wipe_cache",
            "||"),
        phone.bcbHistory.subList(1, phone.bcbHistory.size()));
    assertTrue(phone.cacheFile("log").contains("Formatting /cache"));
  }

  @Test
  void theBootloaderReportsWhatIsWrongWithFirmware() throws IOException {
    Handset phone = new Handset(work, TestDevice.request(Release.V2_1).size("radio", 4096));
    TestPackage zip = phone.zip("write_firmware_image(\"PACKAGE:image\", \"radio\");");

    assertTrue(error(phone.install(zip.with("image", ""))).contains("'invalid-radio-image'"));
    assertTrue(error(phone.install(zip.with("image", new byte[5000]))).contains("'failed-update'"));
    phone.setBcb("command=update-radio", "recovery=recovery\\n--wipe_cache");
    assertTrue(error(phone.boot()).contains("'invalid-update'"));
  }

  @Test
  void aLaterBootloaderHandsFotaToTheModem() throws IOException {
    Handset phone = new Handset(work, TestDevice.request(Release.V2_3).size("FOTA", 4096));
    phone.setBcb("command=update-radio");

    phone.boot();

    assertEquals(List.of("boot-recovery|RADIO|", "|OKAY|"), phone.bcbHistory.subList(0, 2));
  }

  @Test
  void aFirstStageScriptGoesByTheCommandFileAlone() throws IOException {
    Handset phone =
        new Handset(
            work,
            TestDevice.request(Release.V7_1).bootSwitch(DeviceDescription.BootSwitch.COMMAND_FILE));
    phone.setBcb("command=boot-recovery");
    assertSucceeded(phone.boot(), "system");

    phone.device.put("/cache/recovery/command", "");
    assertSucceeded(phone.boot(), "recovery", "system");

    assertSucceeded(phone.install(phone.kernelZip()), "recovery", "system");
    assertTrue(phone.isFlashed());
  }

  @Test
  void aTwoStepPackageComesBackThroughBootAndThroughRecovery() throws IOException {
    Handset phone = new Handset(work, Release.V7_1);
    String first = "package_extract_file(\"recovery.img\", \"" + Handset.BOOT + "\");";

    RunResult result =
        phone.install(phone.zip(TWO_STEPS.replace("FIRST", first)).with("recovery.img", "rec!"));

    assertSucceeded(result, "recovery", "recovery", "recovery", "system");
    assertTrue(phone.isFlashed());
    assertTrue(phone.screens.stream().anyMatch(screen -> screen.stage().equals("2/3")));
  }

  @Test
  void aPlainRebootWithTheOldKernelLosesTheLaterStages() throws IOException {
    Handset phone = new Handset(work, Release.V7_1);

    assertTrue(
        error(phone.install(phone.zip(TWO_STEPS.replace("FIRST", ""))))
            .contains("the later stages never run"));
  }

  @Test
  void aBootLoopIsStoppedWithWhatKeepsItGoing() throws IOException {
    Handset phone = new Handset(work, Release.V7_1);

    String message =
        error(phone.install(phone.zip("reboot_now(\"" + Handset.MISC + "\", \"recovery\");")));

    assertTrue(
        message.contains("boot loop")
            && message.contains("reboot_now")
            && message.contains("--update_package"),
        message);
  }

  @Test
  void aBlockThatCannotBeClearedIsABootLoopToo() throws IOException {
    Handset phone = new Handset(work, Release.V9);
    phone.setBcb("command=boot-recovery", "recovery=recovery\\n--just_exit");
    Faults faults =
        new Faults(OptionalLong.empty(), Optional.of(new Faults.IoError("misc", 1000)), false);

    RunResult result =
        phone.run(new Action.Boot(List.of()), RunSettings.standard().withFaults(faults));

    assertTrue(
        error(result).contains("the control block still says boot-recovery with --just_exit"),
        result::toString);
  }
}
