package org.recoveryworkbench.engine.internal.changes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.core.internal.Sizes.MIB;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Extent;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.layer.Overlay.BlockRange;
import org.recoveryworkbench.storage.internal.superimage.Layout;
import org.recoveryworkbench.storage.internal.superimage.OpList;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;
import org.recoveryworkbench.testing.TestDevice;

/** What is reported after partitions and files were written. */
class DiskChangesTest {
  @TempDir Path folder;

  private static List<String> lines(PartitionChanges changes) {
    return changes.files().stream()
        .map(
            file ->
                (file.type().word()
                        + " "
                        + changes.devicePath(file)
                        + " "
                        + String.join(", ", file.differences()))
                    .strip())
        .toList();
  }

  private static FileSystem volume(Disks disks, String name) throws IOException {
    return FileSystems.open(disks.named(name).device(), Clock.systemUTC());
  }

  @Test
  void listsFilesWithWhatHasChangedInThem() throws IOException {
    TestDevice device = TestDevice.create(folder, Release.V9);
    for (String name : List.of("edited", "same", "touched", "ping", "old/a", "old/b")) {
      device.put("/system/" + name, "1234");
    }
    try (Disks disks = device.device().begin(Device.Changes.DISCARD)) {
      FileSystem system = volume(disks, "system");
      system.write("/edited", 3, ByteBuffer.wrap(new byte[] {'5'}));
      system.write("/same", 3, ByteBuffer.wrap(new byte[] {'4'}));
      system.setModifiedTime("/touched", 1);
      system.setMode("/ping", 04750);
      system.setOwner("/ping", 0, 2000);
      system.setAttribute("/ping", "security.selinux", "u:object_r:ping:s0\0".getBytes(UTF_8));
      system.setAttribute(
          "/ping",
          "security.capability",
          HexFormat.of().parseHex("0100000200200000000000001000000000000000"));
      system.rename("/old/a", "/a");
      system.delete("/old/b");
      system.delete("/old");
      system.createLink("/sh", "mksh");

      PartitionChanges changes = DiskChanges.of(disks).get(0);

      assertEquals(
          List.of(
              "added /system/a",
              "changed /system/edited content",
              "removed /system/old",
              "removed /system/old/a",
              "removed /system/old/b",
              "changed /system/ping mode 0644 -> 04750, owner 0:0 -> 0:2000, label none -> u:object_r:ping:s0, capabilities 0x0 -> 0x1000002000",
              "added /system/sh"),
          lines(changes));
      assertEquals("-rwsr-x---", changes.files().get(5).facts().permissions());
      assertEquals(Optional.of("mksh"), changes.files().get(6).facts().linkTarget());
      assertTrue(
          changes.summary().endsWith("files: 2 added, 2 changed, 3 removed"), changes.summary());
    }
  }

  @Test
  void aRawWriteIntoAFileIsAChangeOfThatFile() throws IOException {
    TestDevice device = TestDevice.create(folder, Release.V9).put("/system/big", new byte[1 << 20]);
    try (Disks disks = device.device().begin(Device.Changes.DISCARD)) {
      Extent extent = volume(disks, "system").extents("/big").get(0);
      disks.named("system").device().write(extent.position() + extent.length() - 1, new byte[] {1});
      disks.named("boot").device().write(4095, new byte[] {1, 1});

      List<PartitionChanges> changes = DiskChanges.of(disks);

      assertEquals(List.of("changed /system/big content"), lines(changes.get(0)));
      assertEquals(List.of(new BlockRange(0, 2)), changes.get(1).written());
      assertEquals("8 KiB written", changes.get(1).summary());
    }
  }

  @Test
  void anErasedVolumeHasLostItsFilesAndADamagedOneSaysSo() throws IOException {
    TestDevice device = TestDevice.create(folder, Release.V9).put("/data/photo", "x");
    try (Disks disks = device.device().begin(Device.Changes.DISCARD)) {
      disks.named("system").device().write(1024 + 0x58, new byte[] {3});
      disks.named("data").device().zero(0, MIB);

      List<PartitionChanges> changes = DiskChanges.of(disks);

      assertEquals(
          Optional.of("the ext4 superblock has a wrong inode size"), changes.get(0).problem());
      assertEquals(
          List.of("removed /data/lost+found", "removed /data/photo"), lines(changes.get(1)));
    }
  }

  @Test
  void logicalPartitionsAreReportedInTheirOwnBlocks() throws IOException {
    TestDevice device =
        TestDevice.create(folder, TestDevice.request(Release.V10).size("super", 32 * MIB));
    // A device without logical partitions in its description still has what its super holds.
    try (Disks disks = device.device().begin(Device.Changes.KEEP)) {
      SuperPartition container = SuperPartition.format(disks.named("super").device(), false);
      change(
          container,
          "add odm default\nresize odm 2097152\nadd product default\nresize product 4096");
    }
    try (Disks disks = device.device().begin(Device.Changes.DISCARD)) {
      SuperPartition container = SuperPartition.open(disks.named("super").device());
      change(container, "resize odm 3145728\nremove product");
      container.map(container.partitions().get(0)).write(2 * MIB - 1, new byte[] {1, 1});

      List<PartitionChanges> changes = DiskChanges.of(disks);

      assertEquals(
          List.of("super", "odm", "product"),
          changes.stream().map(PartitionChanges::name).toList());
      assertEquals(List.of(new BlockRange(511, 513)), changes.get(1).written());
      assertEquals("resized from 4 KiB to 0 bytes", changes.get(2).summary());
    }
  }

  private static void change(SuperPartition container, String operations) throws IOException {
    Layout layout = container.read(0);
    new OpList(layout, "", name -> true).apply(operations.getBytes(UTF_8));
    container.writeAllSlots(layout);
  }
}
