package org.recoveryworkbench.engine.internal.updater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V2_1;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.core.internal.Release.V8_0;
import static org.recoveryworkbench.core.internal.Release.V9;
import static org.recoveryworkbench.engine.internal.updater.Phone.MOUNT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.testing.HostTool;
import org.recoveryworkbench.testing.TestDevice;

/** The effect and the failure of each function on volumes and partitions. */
class VolumeFunctionsTest {
  @TempDir Path work;

  @Test
  void mountIsMountedAndUnmountAgree() throws IOException {
    new Phone(work, V9)
        .run(
            "is_mounted('/system') + ',' + mount(ext4, EMMC, '~/system', '/system') + ','"
                + "+ is_mounted('/system') + ',' + unmount('/system') + ',' + is_mounted('/system')")
        .returns(",/system,/system,/system,")
        .isClean();
  }

  @Test
  void filesExtractedAfterAFailedMountNeverReachThePartition() throws IOException {
    Phone phone = new Phone(work, V7_1).with("system/a", "x");

    phone
        .run("mount(ext4, EMMC, '~/sistem', '/system');\npackage_extract_dir(system, '/system');")
        .returns("t")
        .sends(
            "ui_print mount: failed to mount /dev/block/by-name/sistem at /system: No such file or directory")
        .warns("Did you mean '/dev/block/by-name/system'?, line=1", "lost at reboot., line=2");

    assertFalse(phone.device().exists("/system/a"));
  }

  @Test
  void mountFailsSoftlyWhenBusyOrOfAnotherType() throws IOException {
    Phone phone = new Phone(work, V9);

    phone.run(MOUNT + MOUNT).returns("").warns("mounted there already", "is_mounted");
    phone.run("mount(vfat, EMMC, '~/system', '/system');").warns("holds ext4, not vfat");
    phone.run("mount(ext4, EMMC, '~/boot', '/system');").warns("no file system");
  }

  @Test
  void aReadOnlyMountChangesNoBlock() throws IOException {
    Phone phone = new Phone(work, V9).with("a", "");
    byte[] before = phone.device().partition("system");

    phone
        .run("mount(ext4, EMMC, '~/system', '/system', ro); package_extract_file(a, '/system/a');")
        .warns("Read-only file system");

    assertArrayEquals(before, phone.device().partition("system"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mount(ext4, EMMC, '', '/a')",
        "is_mounted('')",
        "unmount('')",
        "format('', a, b, 0, c)"
      })
  void anEmptyArgumentAborts(String call) throws IOException {
    new Phone(work, V7_1).run(call).aborts("can't be empty");
  }

  @Test
  void unmountingNothingAbortsFromAndroid8() throws IOException {
    new Phone(work, V7_1).run("unmount('/system');").returns("").warns("Nothing is mounted");
    new Phone(work, V8_0).run("unmount('/system');").aborts("Nothing is mounted");
  }

  @Test
  void theFormsOfAndroid2WorkOnRawFlash() throws IOException {
    Phone phone = Phone.withMtd(work, V2_1).with("system/a", "x").with("boot.img", "ANDROID!");
    phone.device().writePartition("boot", 0, "0123456789".getBytes(UTF_8));

    phone
        .run(
            """
            format(MTD, system);
            mount(MTD, system, '/system');
            package_extract_dir(system, '/system');
            package_extract_file('boot.img', '/tmp/boot.img');
            write_raw_image('/tmp/boot.img', boot)""")
        .returns("boot")
        .assumes("stand-in for yaffs2");

    assertEquals("x", phone.device().text("/system/a"));
    assertEquals("ANDROID!\0\0", phone.start("boot", 10));
  }

  @Test
  void aFormOfAnotherReleaseAbortsOnlyWhenItIsReached() throws IOException {
    new Phone(work, V4_4)
        .run("ui_print(before); mount(MTD, system, '/system');")
        .sends("ui_print before")
        .aborts("mount() expects 4 args, got 3", "This is the form of Android 2.1");
  }

  @Test
  void writeRawImageKnowsOnlyMtdPartitions() throws IOException {
    Phone phone = new Phone(work, V7_1).with("a", "x");

    phone
        .run("write_raw_image(package_extract_file(a), boot);")
        .returns("")
        .warns("boot is no MTD partition", "/dev/block/by-name/boot");
    phone.run("write_raw_image('/tmp/a', '')").aborts("can't be empty");
  }

  @Test
  void formatEmptiesAVolumeAndMayLeaveRoomAtItsEnd() throws Exception {
    Phone phone = new Phone(work, V7_1);
    phone.device().put("/data/a", "x");

    phone
        .run("format(ext4, EMMC, '~/userdata', '-16384', '/data')")
        .returns("/dev/block/by-name/userdata")
        .isClean();

    assertFalse(phone.device().exists("/data/a"));
    Path image = Files.write(work.resolve("data.img"), phone.device().partition("userdata"));
    Images.assertCleanExt4(image);
    assertTrue(Images.debugfs(image, "stats").matches("(?s).*Block count: +4092\n.*"));
  }

  @Test
  void formatFailsSoftlyButAbortsOverAnUnknownType() throws IOException {
    Phone phone = new Phone(work, V7_1);

    phone.run("format(ext4, EMMC, '~/none', 0, '/data');").returns("").warns("no block device");
    phone.run("format(ext4, EMMC, '~/system', 99999999, '/a');").returns("").warns("not fit");
    phone.run("format(vfat, EMMC, '~/system', 0, '/a');").aborts("cannot make vfat");
  }

  @ParameterizedTest
  @CsvSource({"f2fs, EMMC, ~/userdata", "erofs, EMMC, ~/userdata", "ubifs, UBI, userdata"})
  void aVolumeWithoutADriverHoldsFilesAsAStandIn(String type, String kind, String location)
      throws IOException {
    Phone phone = new Phone(work, V7_1).with("a", "x");
    String volume = "%s, %s, '%s'".formatted(type, kind, location);

    phone
        .run(
            "format(%s, 0, '/data'); mount(%1$s, '/data'); package_extract_file(a, '/data/a')"
                .formatted(volume))
        .returns("t")
        .assumes("stand-in for " + type);

    assertEquals("x", phone.device().text("/data/a"));
  }

  @Test
  void aScriptWritesToFat() throws Exception {
    Phone phone = new Phone(work, TestDevice.request(V7_1).format("userdata", "vfat"));

    phone
        .with("d/A long name.txt", "x")
        .run("mount(vfat, EMMC, '~/userdata', '/data'); package_extract_dir(d, '/data/d')")
        .returns("t")
        .isClean();

    assertEquals("x", phone.device().text("/data/d/A long name.txt"));
    Path image = Files.write(work.resolve("fat.img"), phone.device().partition("userdata"));
    HostTool.named("fsck.vfat").check("-n", image);
  }

  @Test
  void wipeBlockDeviceHasAnInvertedResultUpToAndroid7() throws IOException {
    for (Release release : List.of(V7_1, V8_0)) {
      Phone phone = new Phone(work, release);
      phone.device().writePartition("misc", 0, "abcd".getBytes(UTF_8));

      phone.run("wipe_block_device('~/misc', 2)").returns(release == V7_1 ? "" : "t");
      assertEquals("\0\0cd", phone.start("misc", 4));
      phone.run("wipe_block_device('~/none', 2)").returns(release == V7_1 ? "t" : "");
    }
  }

  @Test
  void aScriptCanMountAndChangeTheImageThatItHasJustWritten() throws Exception {
    Path built = Images.mke2fs(work.resolve("built.img"), "-t ext4 -b 4096", "8M");
    Phone phone = new Phone(work, V9).with("system.img", Files.readAllBytes(built)).with("a", "x");

    phone
        .run(
            "package_extract_file('system.img', '~/system');"
                + MOUNT
                + "package_extract_file(a, '/system/a'); unmount('/system');")
        .isClean();

    Path image = Files.write(work.resolve("system.img"), phone.device().partition("system"));
    Images.assertCleanExt4(image);
    assertTrue(Images.debugfs(image, "cat /a").endsWith("x"));
  }

  @Test
  void anOpListLaysOutSuperAndMapPartitionReachesIt() throws IOException {
    Phone phone =
        Phone.withSuper(work, V10).with("ops", "add odm main\nresize odm 4096\n").with("a", "odm!");

    phone
        .run(
            "update_dynamic_partitions(package_extract_file(ops)) + map_partition(system)"
                + "+ package_extract_file(a, map_partition(odm)) + unmap_partition(odm)"
                + "+ unmap_partition(odm)")
        .returns("t/dev/block/mapper/systemttt")
        .isClean();

    assertEquals(4096, phone.device().partition("odm").length);
    assertEquals("odm!", phone.start("odm", 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "resize system 16781312 | main | 4096 bytes",
        "add odm default;resize odm 25165824 | super | 1048576 bytes",
        "remove system;resize vendor 4096 | Line 2 | no logical partition vendor"
      })
  void anOpListThatDoesNotSuitSuperSaysWhatIsMissingAndChangesNothing(
      String operations, String place, String lack) throws IOException {
    Phone phone = Phone.withSuper(work, V10).with("ops", operations.replace(';', '\n'));
    byte[] before = phone.device().partition("super");

    phone.run("assert(update_dynamic_partitions(package_extract_file(ops)))").aborts(place, lack);

    assertArrayEquals(before, phone.device().partition("super"));
  }

  @Test
  void mappingNeedsAPartitionAndUnmappingOneThatIsNotMounted() throws IOException {
    Phone phone = Phone.withSuper(work, V10);

    phone.run("map_partition(sistem);").returns("").warns("Did you mean 'system'?");
    phone
        .run("mount(ext4, EMMC, map_partition(system), '/system'); unmap_partition(system);")
        .returns("")
        .warns("system is mounted");
    new Phone(work, V10).run("map_partition(system);").warns("no super partition");
  }
}
