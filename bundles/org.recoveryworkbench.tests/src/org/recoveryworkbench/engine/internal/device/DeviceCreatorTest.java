package org.recoveryworkbench.engine.internal.device;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.bcb.Misc;
import org.recoveryworkbench.storage.internal.block.RawImages;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.testing.HostTool;
import org.recoveryworkbench.testing.Reference;
import org.recoveryworkbench.testing.TestDevice;

class DeviceCreatorTest {
  private static final String SYSTEM_ROW = "/dev/block/by-name/system /system ext4 ro wait\n";

  @TempDir Path work;
  private final List<String> notes = new ArrayList<>();

  @Test
  void miscCacheAndDataAreSuppliedWithANote() throws IOException {
    Device device = create(request(SYSTEM_ROW));

    assertEquals(List.of("system", "misc", "cache", "userdata"), names(device));
    assertEquals(3, notes.stream().filter(note -> note.contains("is supplied")).count());
    assertEquals(List.of(), device.volumes().objections(Release.V9));
  }

  @Test
  void aSizeMeansZerosExceptForCacheAndNoSizeMeansFormatted() throws Exception {
    Device device =
        create(request(SYSTEM_ROW).size("data", 8 * Sizes.MIB).size("cache", 8 * Sizes.MIB));

    try (Disks disks = device.inspect()) {
      assertEquals(Optional.empty(), FileSystems.probe(disks.named("userdata").device()));
      assertEquals(Optional.of("ext4"), FileSystems.probe(disks.named("system").device()));
      RawImages.export(disks.named("cache").device(), work.resolve("cache.img"));
    }
    HostTool.named("e2fsck").check("-fn", work.resolve("cache.img"));
  }

  @Test
  void aSparseImageIsExpandedAndTheOriginalIsNeverWritten() throws Exception {
    byte[] raw = new byte[64 * 4096];
    Arrays.fill(raw, 5000, 9000, (byte) 7);
    Path sparse = work.resolve("system.simg");
    HostTool.named("img2simg").check(Files.write(work.resolve("raw.img"), raw), sparse);
    byte[] original = Files.readAllBytes(sparse);

    TestDevice device = new TestDevice(create(request(SYSTEM_ROW).image("system", sparse)));
    assertArrayEquals(raw, device.partition("system"));
    device.writePartition("system", 0, new byte[] {1});
    device.device().reset();

    assertArrayEquals(raw, device.partition("system"));
    assertArrayEquals(original, Files.readAllBytes(sparse));
  }

  @Test
  void slotselectMakesTwoSlotsAndNoCache() throws IOException {
    Device device =
        create(
            request("/dev/block/by-name/boot /boot emmc defaults slotselect\n").size("boot", 8192));

    assertEquals(List.of("boot_a", "boot_b", "misc"), names(device));
    assertTrue(device.description().hasSlots());
    try (Disks disks = device.inspect()) {
      assertEquals("boot_a", disks.named("boot").name());
      assertEquals(8192, disks.named("boot_b").size());
    }
  }

  @Test
  void aLogicalPartitionIsFilledAndReadByItsName() throws IOException {
    byte[] image = new byte[8192];
    image[5000] = 3;
    DeviceRequest request =
        request("system /system ext4 ro logical\n")
            .size("super", 8 * Sizes.MIB)
            .group("main", 4 * Sizes.MIB)
            .logical("system", "main")
            .image("system", Files.write(work.resolve("system.img"), image));

    assertArrayEquals(image, new TestDevice(create(request)).partition("system"));
  }

  @Test
  void anFstabSavedOnWindowsIsReadAndThePhonesObjectionIsNoted() throws IOException {
    Device device =
        create(new DeviceRequest(SYSTEM_ROW.replace("\n", "\r\n").getBytes(UTF_16), Release.V9));

    assertEquals("system", names(device).get(0));
    assertTrue(notes.get(0).contains("not saved as UTF-8"), notes::toString);
  }

  @Test
  void anImageLargerThanItsPartitionIsRefusedAndNothingIsLeft() throws IOException {
    DeviceRequest request =
        request(SYSTEM_ROW)
            .size("system", 4096)
            .image("system", Files.write(work.resolve("big.img"), new byte[4097]));

    assertTrue(
        assertThrows(InputException.class, () -> create(request))
            .getMessage()
            .contains("4097 bytes"));
    assertFalse(Files.exists(work.resolve("device")));
  }

  @Test
  void aFailureLateInCreationLeavesNothing() {
    assertThrows(InputException.class, () -> create(request(SYSTEM_ROW).size("cache", 4096)));

    assertFalse(Files.exists(work.resolve("device")));
  }

  @Test
  void aFolderThatHoldsSomethingIsLeftAlone() throws IOException {
    Path precious =
        Files.writeString(
            Files.createDirectory(work.resolve("device")).resolve("notes.txt"), "mine");

    assertThrows(InputException.class, () -> create(request(SYSTEM_ROW)));
    assertEquals("mine", Files.readString(precious));
  }

  @Test
  void everyRealFstabMakesADeviceWhoseCacheOrMiscOpens() throws IOException {
    Path corpus = Reference.corpus().resolve("fstab");
    for (String name : Folders.names(corpus)) {
      if (!name.endsWith(".tsv")) {
        Device device =
            DeviceCreator.create(
                work.resolve(name),
                new DeviceRequest(Files.readAllBytes(corpus.resolve(name)), Release.V10),
                notes::add);
        try (Disks disks = device.inspect()) {
          assertTrue(Misc.require(disks).holdsBcb(), name);
        }
      }
    }
  }

  private static DeviceRequest request(String fstab) {
    return new DeviceRequest(fstab.getBytes(UTF_8), Release.V9);
  }

  private Device create(DeviceRequest request) throws IOException {
    return DeviceCreator.create(work.resolve("device"), request, notes::add);
  }

  private static List<String> names(Device device) {
    return device.description().partitions().stream().map(PartitionSpec::name).toList();
  }
}
