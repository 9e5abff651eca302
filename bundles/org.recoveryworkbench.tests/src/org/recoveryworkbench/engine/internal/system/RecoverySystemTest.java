package org.recoveryworkbench.engine.internal.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.engine.internal.recovery.Handset.assertSucceeded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.recovery.Handset;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.HostTool;
import org.recoveryworkbench.testing.TestDevice;

class RecoverySystemTest {
  @TempDir Path work;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      V4_1 | cache | --update_package=/removable/ota.zip
      V6   | cache | --update_package=/removable/ota.zip --locale=en_US
      V7_0 | misc  | --update_package=/removable/ota.zip --locale=en-US
      """)
  void theRequestGoesByCommandFileOrBcb(Release release, String channel, String arguments)
      throws IOException {
    Handset phone = new Handset(work, release);
    List<String> firstWrites = new ArrayList<>();

    phone.device.install(
        phone.kernelZip(),
        RunSettings.standard().withChanges(Device.Changes.DISCARD),
        event -> {
          if (event instanceof RunEvent.WriteBoundary boundary) {
            firstWrites.add(boundary.partition());
          }
        });
    phone.install(phone.kernelZip());

    assertEquals(channel, firstWrites.get(0));
    assertEquals("boot-recovery||recovery " + arguments, phone.bcbHistory.get(0));
  }

  @Test
  void aNameThatEndsInSIsASecurityUpdate() throws IOException {
    Handset phone = new Handset(work, Release.V7_1);
    BootSettings.Request request =
        new BootSettings.Request("de-DE", "nightly", false, false, List.of());

    phone.run(
        new Action.Install(
            phone.kernelZip().writeTo(work.resolve("ota_s.zip")), Action.Placement.CACHE),
        BootSettings.standard().withRequest(request));

    assertEquals(
        "boot-recovery||recovery --update_package=/cache/ota_s.zip --locale=de-DE --security --reason=nightly",
        phone.bcbHistory.get(0));
  }

  @ParameterizedTest
  @EnumSource(names = {"V5_0", "V6", "V7_1", "V11"})
  void aPackageOnDataIsReadThroughARealBlockMap(Release release) throws Exception {
    Handset phone = new Handset(work, release);
    for (int i = 0; i < 20; i++) {
      phone.device.put("/data/ota_package/filler" + i, "x".repeat(8192));
    }
    phone.device.files(
        files -> {
          for (int i = 0; i < 20; i += 2) {
            files.delete("/data/ota_package/filler" + i);
          }
          return files;
        });
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    Path zip = phone.kernelZip().with("noise", noise).writeTo(work.resolve("ota.zip"));
    List<String> course = new ArrayList<>();

    RunResult result =
        phone.device.run(
            new Action.Install(zip, Action.Placement.DATA),
            RunSettings.standard(),
            event -> {
              if (event instanceof RunEvent.Booted boot) {
                course.add(boot.mode());
              } else if (event instanceof RunEvent.Mounted mount) {
                course.add(mount.mountPoint());
              }
            });

    assertSucceeded(result, "recovery", "system");
    assertTrue(phone.isFlashed());
    assertTrue(course.lastIndexOf("/data") < course.indexOf("recovery"), course::toString);
    assertTrue(phone.cacheFile("last_install").startsWith("@/cache/recovery/block.map\n1\n"));
    assertEquals(
        release.sdkLevel() >= 25, phone.cacheFile("last_install").contains("uncrypt_time: "));
    List<String> map = phone.cacheFile("block.map").lines().toList();
    assertEquals(
        List.of("/dev/block/by-name/userdata", Files.size(zip) + " 4096", "" + (map.size() - 3)),
        map.subList(0, 3));
    String mapped =
        map.stream()
            .skip(3)
            .map(range -> range.split(" "))
            .flatMap(
                ends ->
                    LongStream.range(Long.parseLong(ends[0]), Long.parseLong(ends[1]))
                        .mapToObj(Long::toString))
            .collect(Collectors.joining(" "));
    Path image = Files.write(work.resolve("data.img"), phone.device.partition("data"));
    assertTrue(
        HostTool.named("debugfs")
            .check("-R", "blocks /ota_package/ota.zip", image)
            .contains(mapped));
  }

  @Test
  void aPackageThatDoesNotFitIsNotRequested() throws IOException {
    Handset phone = new Handset(work, TestDevice.request(Release.V9).size("cache", 2 * Sizes.MIB));

    RunResult result =
        phone.install(
            phone.kernelZip().with("a.patch.dat", new byte[3 << 20]), Action.Placement.CACHE);

    assertTrue(Handset.error(result).contains("does not fit in /cache"));
    assertEquals(List.of(), phone.bcbHistory);
    assertFalse(phone.device.exists("/cache/ota.zip"));
  }

  @Test
  void aRequestCanBeWithdrawn() throws IOException {
    Handset phone = new Handset(work, Release.V9);
    phone.device.put("/data/photo", "x");
    Cli.rwb("wipe", phone.device.folder(), "--hold=volume-down").exits(1);
    assertEquals("boot-recovery||recovery --wipe_data --locale=en-US", phone.bcb());

    Cli.rwb("request", phone.device.folder(), "--cancel").exits(0);

    assertEquals("||", phone.bcb());
    assertTrue(phone.device.exists("/data/photo"));
  }

  @ParameterizedTest
  @CsvSource({"V7_1, true", "V8_0, false"})
  void aQuiescentRebootKeepsTheScreenDarkFromAndroid8(Release release, boolean lit)
      throws IOException {
    Handset phone = new Handset(work, release);
    BootSettings dark =
        BootSettings.standard()
            .withRequest(new BootSettings.Request("", "", false, true, List.of()));

    RunResult result = phone.install(phone.kernelZip(), RunSettings.standard().withBoot(dark));

    assertEquals(lit, !result.printed().isEmpty());
    assertTrue(phone.isFlashed());
  }
}
