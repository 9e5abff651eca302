package org.recoveryworkbench.fstab.internal.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.fstab.internal.table.Objection.Cause;

class VolumeTableTest {
  @Test
  void eachRowIsReadInItsOwnDialect() {
    VolumeTable table =
        read(
            """
            # comment

            /dev/block/a /data ext4 noatime,barrier=1 wait,,length=-16384 # note
            system /system ext4 defaults logical,slotselect
              /sd vfat /dev/block/b1 /dev/block/b flags=display="Micro SD";removable
            /boot\tmtd\tboot
            /short emmc""");

    assertEquals(
        List.of(
            new Volume(
                3,
                "/data",
                "ext4",
                "/dev/block/a",
                Optional.empty(),
                List.of("noatime", "barrier=1"),
                Map.of("wait", "", "length", "-16384")),
            new Volume(
                4,
                "/system",
                "ext4",
                "system",
                Optional.empty(),
                List.of(),
                Map.of("logical", "", "slotselect", "")),
            new Volume(
                5,
                "/sd",
                "vfat",
                "/dev/block/b1",
                Optional.of("/dev/block/b"),
                List.of(),
                Map.of("display", "Micro SD", "removable", "")),
            new Volume(6, "/boot", "mtd", "boot", Optional.empty(), List.of(), Map.of())),
        table.volumes());
    assertEquals(-16384, table.volumes().get(0).length());
  }

  @Test
  void encodingAndLineEndsDoNotChangeTheVolumes() {
    String text = "/boot emmc /dev/block/a\n\n/cache ext4 /dev/block/b length=4096\n";
    List<Volume> expected = read(text).volumes();

    assertEquals(expected, read("\uFEFF" + text.replace("\n", "\r\n")).volumes());
    assertEquals(expected, read(text.replace("\n", "\r")).volumes());
    assertEquals(expected, VolumeTable.read(text.getBytes(UTF_16)).volumes());
    assertEquals(List.of(), read("").volumes());
  }

  @Test
  void theFirstMatchWinsUpTo8AndTheLongestFrom9() {
    VolumeTable table =
        read("/ ext4 /dev/r\n/data ext4 /dev/a\n/data/media ext4 /dev/b\n/data f2fs /dev/c\n");

    assertEquals("/dev/a", table.forPath("/data/media/x", Release.V8_1).get().device());
    assertEquals("/dev/b", table.forPath("/data/media/x", Release.V9).get().device());
    assertEquals("/dev/a", table.forPath("/data/x", Release.V9).get().device());
    assertEquals(Optional.empty(), table.forPath("/database", Release.V8_1));
    assertEquals("/dev/r", table.forPath("/database", Release.V9).get().device());
    assertEquals(Optional.empty(), table.forPath("relative", Release.V9));
  }

  @Test
  void stockRecoveryReadsOneFormat() {
    VolumeTable old = read("/boot emmc /dev/block/a\n");

    assertEquals(List.of(), old.objections(Release.V4_1));
    assertEquals(Cause.OTHER_FORMAT, old.objections(Release.V4_4).get(0).cause());
    assertTrue(old.objections(Release.V4_4).get(0).discardsFile());
    assertTrue(read("/dev/a /boot emmc defaults").objections(Release.V11).get(0).discardsFile());
    assertEquals(
        Cause.BAD_OPTION,
        read("/boot emmc /dev/a # kernel").objections(Release.V2_3).get(0).cause());
  }

  private static VolumeTable read(String text) {
    return VolumeTable.read(text.getBytes(UTF_8));
  }
}
