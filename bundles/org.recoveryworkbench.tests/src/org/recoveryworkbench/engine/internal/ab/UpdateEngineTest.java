package org.recoveryworkbench.engine.internal.ab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.bcb.BootControl;
import org.recoveryworkbench.engine.internal.bcb.Misc;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.payload.Manifest;
import org.recoveryworkbench.ota.internal.payload.Operation;
import org.recoveryworkbench.ota.internal.payload.Payload;
import org.recoveryworkbench.ota.internal.payload.TestPayload;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

/** A/B packages, from the main system's request to the first boot of the new slot. */
class UpdateEngineTest {
  private static final String FSTAB =
      """
      /dev/block/by-name/system /system emmc defaults slotselect
      /dev/block/by-name/misc   /misc   emmc defaults defaults
      """;
  private static final String LOGICAL_FSTAB =
      """
      system                  /system ext4 ro       wait,logical,slotselect
      /dev/block/by-name/misc /misc   emmc defaults defaults
      """;
  private static final int BLOCKS = 8;

  @TempDir Path work;

  private final Random random = new Random(1);
  private final byte[] before = TestImages.image(random, BLOCKS);
  private final byte[] after = TestImages.image(random, BLOCKS);

  private DeviceRequest request(String fstab, Release release) throws IOException {
    return new DeviceRequest(fstab.getBytes(UTF_8), release)
        .property("ro.product.device", "demo")
        .property("ro.build.date.utc", "100")
        .trust("test.x509.pem", TestPackage.key().certificatePem().getBytes(UTF_8));
  }

  private DeviceRequest request() throws IOException {
    return request(FSTAB, Release.V10).size("system", before.length);
  }

  private TestDevice device(DeviceRequest request) throws IOException {
    TestDevice device = TestDevice.create(work, request);
    device.writePartition("system_a", 0, before);
    return device;
  }

  private TestDevice deviceWithSuper() throws IOException {
    return device(
        request(LOGICAL_FSTAB, Release.V10)
            .size("super", 9 * Sizes.MIB)
            .group("main_a", 4 * Sizes.MIB)
            .logical("system_a", "main_a")
            .size("system_a", before.length));
  }

  private TestPayload incremental() throws IOException {
    return TestPayload.withEveryOperation("system", before, after, TestPackage.key());
  }

  private TestPayload full(String partition, byte[] image) throws IOException {
    return new TestPayload(partition, new byte[0], image, TestPackage.key())
        .add(Operation.Type.REPLACE_XZ, RangeSet.of(0, image.length / BLOCK_SIZE));
  }

  private static TestPackage zip(TestPayload payload) throws IOException {
    return TestPayload.zip(payload.bytes(), "");
  }

  private static TestPackage zipInGroup(TestPayload payload, long groupSize) throws IOException {
    return TestPayload.zip(
        payload.bytes(List.of(new Manifest.Group("main", groupSize, List.of("system")))), "");
  }

  private static BootControl slots(TestDevice device) throws IOException {
    try (Disks disks = device.device().inspect()) {
      return Misc.require(disks).bootControl().orElseThrow();
    }
  }

  private RunResult assertInstalls(TestDevice device, TestPackage zip) throws IOException {
    RunResult result = device.install(zip);
    assertTrue(result.succeeded(), result::verdict);
    assertArrayEquals(after, device.partition("system_b"));
    assertArrayEquals(before, device.partition("system_a"));
    assertEquals("_b", slots(device).suffix());
    return result;
  }

  /** Asserts the cause, and that the old system is intact and is what the device boots. */
  private RunResult assertRefused(TestDevice device, TestPackage zip, String... cause)
      throws IOException {
    byte[] running = device.partition("system_a");
    RunResult result = device.install(zip);
    assertEquals(RunResult.Outcome.ERROR, result.outcome(), result::verdict);
    for (String words : cause) {
      assertTrue(result.verdict().contains(words), result::verdict);
    }
    assertArrayEquals(running, device.partition("system_a"));
    assertEquals(0, slots(device).activeSlot().orElseThrow());
    return result;
  }

  @Test
  void anUpdateWritesTheOtherSlotAndBootsIt() throws IOException {
    TestDevice device = device(request());

    RunResult result = assertInstalls(device, zip(incremental()));

    assertEquals(List.of("recovery", "system"), result.boots());
    assertTrue(result.printed().containsAll(List.of("Step 1/2", "Step 2/2")));
    assertEquals(List.of(), result.warnings());
    assertTrue(slots(device).slots().stream().allMatch(BootControl.Slot::successful));
  }

  @Test
  void theNextUpdateGoesBackToTheFirstSlot() throws IOException {
    TestDevice device = device(request());
    assertInstalls(device, zip(incremental()));
    byte[] third = TestImages.image(random, BLOCKS);

    RunResult result =
        device.install(
            zip(TestPayload.withEveryOperation("system", after, third, TestPackage.key())));

    assertTrue(result.succeeded(), result::verdict);
    assertArrayEquals(third, device.partition("system_a"));
    assertArrayEquals(after, device.partition("system_b"));
    assertEquals("_a", slots(device).suffix());
  }

  @Test
  void aWrongSourceSlotIsRefused() throws IOException {
    TestDevice device = device(request());
    device.writePartition("system_a", 2 * BLOCK_SIZE, new byte[] {1, 2, 3});

    RunResult result =
        assertRefused(
            device, zip(incremental()), "does not hold the build that this payload was made from");

    assertTrue(
        result
            .printed()
            .contains("Error applying update: 20 (ErrorCode::kDownloadStateInitializationError)"));
    assertFalse(slots(device).slots().get(1).isBootable());
  }

  @ParameterizedTest
  @CsvSource({
    "40, kDownloadMetadataSignatureMismatch",
    "-400, kDownloadOperationHashMismatch",
    "-20, kDownloadPayloadPubKeyVerificationError"
  })
  void anAlteredPayloadIsRefusedThoughItsZipIsSignedAnew(int position, String error)
      throws IOException {
    byte[] payload = incremental().bytes();
    payload[Math.floorMod(position, payload.length)] ^= 1;

    assertRefused(device(request()), TestPayload.zip(payload, ""), "altered", error);
  }

  @Test
  void thePropertiesOfAnotherPayloadAreRefused() throws IOException {
    TestPackage zip =
        zip(incremental()).with(EntryNames.PAYLOAD, incremental().withPostinstall("a").bytes());

    assertRefused(device(request()), zip, "METADATA_SIZE", "kDownloadInvalidMetadataSize");
  }

  @Test
  void aPayloadOfAnotherKeyInstallsOnlyWithoutVerification() throws IOException {
    TestDevice device = device(request());
    TestPackage zip =
        zip(TestPayload.withEveryOperation("system", before, after, TestPackage.legacyKey()));
    assertRefused(device, zip, "signed by another key than CN=Test key");

    RunResult result = device.install(zip, RunSettings.standard().withVerification(false));

    assertTrue(result.succeeded(), result::verdict);
    assertTrue(result.assumptionLines().toString().contains("two signatures were not checked"));
  }

  @Test
  void aDowngradeIsRefusedByItsMetadataAndElseByItsPayload() throws IOException {
    DeviceRequest newer = request().property("ro.build.date.utc", "300");
    TestPackage disguised =
        zip(incremental()).with(EntryNames.METADATA, TestPayload.METADATA.replace("200", "400"));

    assertRefused(device(newer), zip(incremental()), "older than the current build");
    assertRefused(
        device(newer), disguised, "is a downgrade", "51 (ErrorCode::kPayloadTimestampError)");
    assertInstalls(
        device(newer.property("ro.ota.allow_downgrade", "true").property("ro.debuggable", "1")),
        disguised);
  }

  @Test
  void aWrongDeviceIsRefusedBeforeTheOtherSlotIsGivenUp() throws IOException {
    TestDevice device = device(request().property("ro.product.device", "other"));

    assertRefused(device, zip(incremental()), "Package is for product demo but expected other");

    assertTrue(slots(device).slots().get(1).isBootable());
  }

  @ParameterizedTest
  @ValueSource(strings = {"PUFFDIFF", "ZUCCHINI", "LZ4DIFF_BSDIFF"})
  void anOperationThatWeLackIsNamedBeforeAnythingIsWritten(Operation.Type type) throws IOException {
    TestDevice device = device(request());

    assertRefused(
        device, zip(incremental().add(type, RangeSet.ofBlocks(0))), type + " (in system)");

    assertArrayEquals(new byte[after.length], device.partition("system_b"));
    assertTrue(slots(device).slots().get(1).isBootable());
  }

  @Test
  void aMinorVersionOfALaterReleaseIsRefused() throws IOException {
    assertRefused(
        device(request(FSTAB, Release.V9).size("system", before.length)),
        zip(incremental()),
        "Android 9 accepts only 5");
  }

  @Test
  void aPartitionThatIsMissingOrTooSmallIsNamed() throws IOException {
    assertRefused(device(request()), zip(full("vendor", after)), "no partition vendor_b");
    assertRefused(
        device(request()),
        zip(full("system", new byte[(BLOCKS + 1) * BLOCK_SIZE])),
        "system_b is too small by 4096 bytes");
  }

  @Test
  void aCompressedPayloadCannotBeReadInPlace() throws IOException {
    byte[] payload = incremental().bytes();
    PackageEntry deflated =
        new PackageEntry(EntryNames.PAYLOAD, PackageEntry.Kind.FILE, payload.length, false);

    assertRefused(
        device(request()), TestPayload.zip(payload, "").with(deflated, payload), "Store it");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, '\\r\\n', false", "UTF-8, '\\r', true", "UTF-16, '\\n', true"})
  void metadataThatAPhoneWouldMisreadIsAWarning(String charset, String lineEnd, boolean warns)
      throws IOException {
    byte[] metadata =
        TestPayload.METADATA.replace("\n", lineEnd.translateEscapes()).getBytes(charset);

    RunResult result =
        assertInstalls(device(request()), zip(incremental()).with(EntryNames.METADATA, metadata));

    assertEquals(
        warns, result.warningLines().toString().contains("a phone misses some of its keys"));
  }

  @Test
  void postinstallIsAnAssumption() throws IOException {
    RunResult result =
        assertInstalls(device(request()), zip(incremental().withPostinstall("bin/optimise")));

    assertTrue(
        result.assumptionLines().toString().contains("'bin/optimise' on system_b was not run"));
  }

  @Test
  void thePropertiesCanKeepTheNewSlotInactive() throws IOException {
    TestDevice device = device(request());

    assertRefused(
        device,
        TestPayload.zip(incremental().bytes(), "SWITCH_SLOT_ON_REBOOT=0\n"),
        "kUpdatedButNotActive");

    assertArrayEquals(after, device.partition("system_b"));
  }

  @Test
  void recoveryClearsTheWipeThatPowerwashAsksFor() throws IOException {
    RunResult result =
        assertInstalls(device(request()), TestPayload.zip(incremental().bytes(), "POWERWASH=1\n"));

    assertEquals(List.of("recovery", "system"), result.boots());
    assertTrue(result.warningLines().toString().contains("POWERWASH"));
  }

  @Test
  void aBuildThatIsNotSecureOnlyLogsAWrongMetadataSignature() throws IOException {
    byte[] payload = incremental().bytes();
    payload[Payload.open(ByteSource.of(payload)).metadataSize() + 20] ^= 1;

    RunResult result =
        assertInstalls(device(request().property("ro.secure", "0")), TestPayload.zip(payload, ""));

    assertTrue(result.warningLines().toString().contains("kDownloadMetadataSignatureMismatch"));
  }

  @Test
  void theManifestsGroupsLayOutTheOtherSlotInSuper() throws IOException {
    assertInstalls(deviceWithSuper(), zipInGroup(incremental(), 4 * Sizes.MIB));
  }

  @Test
  void aGroupOrSuperThatIsTooSmallSaysByHowMuch() throws IOException {
    assertRefused(
        deviceWithSuper(),
        zipInGroup(incremental(), after.length - BLOCK_SIZE),
        "Group main_b is too small by 4096 bytes");
    assertRefused(
        deviceWithSuper(),
        zipInGroup(incremental(), 5 * Sizes.MIB),
        "super is too small by 2097152 bytes");
    assertRefused(deviceWithSuper(), zip(incremental()), "must put it in a group");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void afterAPowerCutAtAnyPointTheRunningSlotIsIntactAndTheDeviceBoots(boolean inSuper)
      throws IOException {
    TestDevice device = inSuper ? deviceWithSuper() : device(request());
    device.device().takeSnapshot("old");
    Path zip = zipInGroup(incremental(), 4 * Sizes.MIB).writeTo(work.resolve("update.zip"));
    Action install = new Action.Install(zip, Action.Placement.HOST);
    long writes = device.run(install, RunSettings.standard()).writes();
    assertTrue(writes > BLOCKS);

    for (long point = 1; point <= writes; point++) {
      device.device().restoreSnapshot("old");
      RunResult cut =
          device.run(install, RunSettings.standard().withFaults(Faults.NONE.withPowerCutAt(point)));
      assertEquals(RunResult.Outcome.POWER_CUT, cut.outcome());
      assertArrayEquals(before, device.partition("system_a"), cut::verdict);
      assertBootsAWholeSystem(device, cut);

      List<String> boots = device.boot().boots();

      assertEquals("system", boots.get(boots.size() - 1), cut::verdict);
      assertBootsAWholeSystem(device, cut);
    }
  }

  private void assertBootsAWholeSystem(TestDevice device, RunResult cut) throws IOException {
    String active;
    try (Disks disks = device.device().inspect()) {
      active = disks.activeSlotSuffix();
    }
    assertArrayEquals(
        active.equals("_a") ? before : after, device.partition("system" + active), cut::verdict);
  }

  @Test
  void decodingOnManyCoresGivesTheSameWriteBoundariesEachTime() throws IOException {
    byte[] image = TestImages.image(random, 64);
    TestPayload payload = new TestPayload("system", new byte[0], image, TestPackage.key());
    List<String> expected = new ArrayList<>();
    for (int block = 63; block >= 0; block--) {
      payload.add(
          block % 3 == 0 ? Operation.Type.REPLACE_BZ : Operation.Type.REPLACE,
          RangeSet.ofBlocks(block));
      expected.add("write block " + block + " of system_b");
    }
    List<String> found = new ArrayList<>();

    device(request().size("system", image.length))
        .install(
            zip(payload),
            RunSettings.standard(),
            event -> {
              if (event instanceof RunEvent.WriteBoundary boundary
                  && !boundary.partition().equals("misc")) {
                found.add(boundary.action());
              }
            });

    assertEquals(expected, found);
  }
}
