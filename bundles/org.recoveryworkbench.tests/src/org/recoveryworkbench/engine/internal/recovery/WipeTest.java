package org.recoveryworkbench.engine.internal.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.engine.internal.recovery.Handset.assertSucceeded;
import static org.recoveryworkbench.engine.internal.recovery.Handset.error;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.HostTool;
import org.recoveryworkbench.testing.TestPackage;

class WipeTest {
  @TempDir Path work;

  @ParameterizedTest
  @CsvSource({"V4_1, false", "V4_4, true", "V11, true"})
  void logsOutlastACacheWipeFromAndroid44(Release release, boolean kept) throws IOException {
    Handset phone = new Handset(work, release);
    phone
        .device
        .put("/cache/recovery/last_log", "before")
        .put("/cache/recovery/last_log.9", "oldest");

    phone.boot("--wipe_cache");

    assertEquals(kept, phone.device.exists("/cache/recovery/last_log.1"));
    assertTrue(!kept || phone.cacheFile("last_log.10").equals("oldest"));
    assertTrue(phone.cacheFile("last_log").contains("Starting recovery"));
    assertEquals(
        0640,
        (int)
            phone.device.files(
                files -> files.status("/cache/recovery/last_log").orElseThrow().mode()));
  }

  @ParameterizedTest
  @CsvSource({"V5_1, true", "V6, false"})
  void fromAndroid6AnIdleStartSavesNoLog(Release release, boolean saved) throws IOException {
    Handset phone = new Handset(work, release);

    phone.boot("--just_exit");

    assertEquals(saved, phone.device.exists("/cache/recovery/last_log"));
  }

  @ParameterizedTest
  @CsvSource({"V5_0, 1, 0", "V5_0, 0, 7", "V5_1, 1, 7"})
  void android5WipesThePersistentPartitionOfAnUnlockablePhone(
      Release release, byte unlock, byte left) throws IOException {
    Handset phone =
        new Handset(
            work,
            Handset.request(
                    release,
                    fstab -> fstab + "/dev/block/by-name/frp /persistent emmc defaults defaults\n")
                .size("frp", 4096));
    phone.device.writePartition("frp", 0, new byte[] {7});
    phone.device.writePartition("frp", 4095, new byte[] {unlock});

    assertSucceeded(phone.boot("--wipe_data"), "recovery", "system");

    assertEquals(left, phone.device.partition("frp")[0]);
    assertEquals(unlock, phone.device.partition("frp")[4095]);
  }

  @ParameterizedTest
  @CsvSource({"V8_1, true", "V9, false"})
  void aFailedFormatStopsTheWipeUpToAndroid8(Release release, boolean cacheKept)
      throws IOException {
    Handset phone = new Handset(work, release);
    phone.device.put("/cache/junk", "x");
    Faults faults =
        new Faults(OptionalLong.empty(), Optional.of(new Faults.IoError("userdata", 1)), false);

    RunResult result =
        phone.run(new Action.FactoryReset(), RunSettings.standard().withFaults(faults));

    assertTrue(error(result).startsWith("Data wipe failed"));
    assertEquals(cacheKept, phone.device.exists("/cache/junk"));
  }

  @Test
  void theWipeCommandLeavesASoundVolumeWithTheConversionMark() throws Exception {
    Handset phone = new Handset(work, Release.V7_1);

    Cli.rwb("wipe", phone.device.folder(), "--reason", "convert_fbe").exits(0);

    assertEquals("", phone.device.text("/data/convert_fbe"));
    HostTool.named("e2fsck")
        .check("-fn", Files.write(work.resolve("data.img"), phone.device.partition("data")));
  }

  @Test
  void turningEncryptionOnKeepsOnlyTheSecrets() throws IOException {
    Handset phone = new Handset(work, Release.V2_3);
    for (String name :
        List.of(
            "fs_key.dat", "hash_salt.dat", "system/password.key", "system/entropy.dat", "photo")) {
      phone.device.put("/data/" + name, name);
    }

    assertSucceeded(phone.boot("--set_encrypted_filesystems=on"), "recovery", "system");

    assertEquals("fs_key.dat", phone.device.text("/data/fs_key.dat"));
    assertEquals("1", phone.device.text("/data/property/persist.security.secfs.enabled"));
    assertFalse(phone.device.exists("/data/photo"));
  }

  @ParameterizedTest
  @CsvSource({"BRICK, demo, 0", "AB, demo, 9", "BRICK, other, 9"})
  void wipeAbNeedsASignedPackageForThisDevice(String type, String product, byte left)
      throws IOException {
    Handset phone = new Handset(work, Release.V10);
    phone.device.writePartition("boot", 100, new byte[] {9});
    TestPackage permit =
        TestPackage.empty()
            .with(EntryNames.METADATA, "ota-type=%s\npre-device=%s\n".formatted(type, product))
            .with("recovery.wipe", "# all\n" + Handset.BOOT + "\n");
    phone.device.put("/cache/wipe.zip", permit.bytes());

    Cli.rwb("request", phone.device.folder(), "--", "--wipe_ab", "--wipe_package=/cache/wipe.zip")
        .exits(left == 0 ? 0 : 1);

    assertEquals(left, phone.device.partition("boot")[100]);
    assertEquals("PK", new String(phone.device.partition("misc"), 16384, 2, UTF_8));
  }
}
