package org.recoveryworkbench.engine.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Release;

/**
 * The checks that follow the ways through a script. In the tables, MOUNT and WRITE stand for calls
 * on /system.
 */
class FlowTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      MOUNT; unmount(/system); WRITE                              -> warning not-mounted
      WRITE; WRITE; WRITE                                         -> warning not-mounted
      delete(system/../system/a)                                  -> warning not-mounted
      delete(/systemx/a); delete(/cache/a); delete(/data/media/a) -> ''
      if ASK then MOUNT; WRITE else WRITE endif                   -> warning not-mounted
      if ASK then MOUNT endif; WRITE                              -> warning not-mounted
      if ASK then MOUNT endif; if ASK then WRITE endif            -> ''
      if ASK then MOUNT endif; if ASK then MOUNT endif; WRITE     -> ''
      if ASK then MOUNT else abort() endif; WRITE                 -> ''
      if ASK then MOUNT else MOUNT endif; WRITE                   -> ''
      if !is_mounted(/system) then MOUNT endif; WRITE             -> ''
      if is_mounted(/system) then WRITE endif                     -> ''
      if is_mounted(/system) == "" then MOUNT endif; WRITE        -> ''
      ifelse(is_mounted(/system), unmount(/system)); MOUNT; WRITE -> ''
      MOUNT || MOUNT || abort(); WRITE                            -> ''
      MOUNT; || abort(); WRITE                                    -> ''
      assert(MOUNT); WRITE                                        -> ''
      run_program(/sbin/mount, /system); WRITE                    -> ''
      MOUNT; run_program(/sbin/umount, /system); MOUNT            -> ''
      MOUNT; delete(/vendor/lib/a.so)                             -> ''
      mount(ext4, EMMC, /dev/block/sda1, /system_root); WRITE     -> ''
      MOUNT; package_extract_file(a, /dev/block/sda2)             -> ''
      MOUNT; package_extract_file(a, /dev/block/sda1)             -> warning write-while-mounted
      if ASK then abort(); ui_print(a) endif                      -> warning unreachable
      if ASK then abort() else abort() endif; ui_print(a)         -> warning unreachable
      assert(""); ui_print(a)                                     -> warning unreachable
      abort(); || ui_print(a)                                     -> warning unreachable
      if "" then abort(); ui_print(a) endif; ui_print(b)          -> ''
      ifelse(ASK, show_progress(0.7, 0), show_progress(0.7, 0))   -> ''
      ASK && show_progress(0.7, 0); !ASK && show_progress(0.7, 0) -> ''
      file_getprop(/system/build.prop, a)                         -> warning not-mounted
      MOUNT; file_getprop(/system/build.prop, a)                  -> ''
      file_getprop(/default.prop, a)                              -> ''
      set_progress(50)                                            -> warning progress
      FORMAT; MOUNT; set_metadata(/system/a, uid, 0)              -> error missing-path
      FORMAT; MOUNT; set_metadata(/system, uid, 0)                -> ''
      FORMAT; MOUNT; WRITE; set_metadata(/system/a, uid, 0)       -> ''
      FORMAT; MOUNT; symlink(/b, /system/l); set_perm(0, 0, 0, /system/l/a) -> ''
      FORMAT; run_program(a); MOUNT; set_metadata(/system/a, uid, 0) -> ''
      MOUNT; set_metadata(/system/a, uid, 0)                      -> ''
      """)
  void followsMountsAbortsAndProgress(String script, String expected) throws IOException {
    String text =
        script
            .replace("FORMAT", "format(ext4, EMMC, /dev/block/sda1, 0, /system)")
            .replace("MOUNT", "mount(ext4, EMMC, /dev/block/sda1, /system)")
            .replace("WRITE", "package_extract_file(a, /system/a)")
            .replace("ASK", "getprop(a)");
    assertEquals(expected, Scene.summary(new Scene(folder).check(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      NAME == other || abort(NAME); delete(/system/a)         -> error device-assert, warning not-mounted
      NAME == other || NAME == demo || abort()                -> ''
      if NAME != other then abort(); endif                    -> error device-assert
      assert(is_substring(dem, NAME), NAME + x == demox)      -> ''
      assert(NAME == other || file_getprop(/a, b) == c)       -> ''
      ui_print(NAME); abort()                                 -> ''
      if file_getprop(/a, b) then assert(NAME == other) endif -> ''
      run_program(a); assert(getprop(sys.ready) == 1)         -> ''
      assert(getprop(ro.boot.slot_suffix) == _a)              -> ''
      NAME == other && mount(ext4, EMMC, /dev/block/x, /a)    -> ''
      mount(ext4, EMMC, /dev/block/x, /system) || abort()     -> error unknown-device
      mount(ext4, EMMC, /dev/block/x, /system); delete(/system/a) -> warning unknown-device, warning not-mounted
      mount(ext4, EMMC, "/dev/block/bootdevice/by-name/system", /system) -> ''
      mount(f2fs, EMMC, "/dev/block/by-name/cache", /cache) || mount(ext4, EMMC, "/dev/block/by-name/cache", /cache) -> ''
      range_sha1("/dev/block/by-name/boot", "2,0,257")        -> warning bad-range-set
      range_sha1("/dev/block/by-name/boot", "2,0,256")        -> ''
      assert(map_partition(system))                           -> error unknown-device
      """)
  void followsWhatTheDeviceDecides(String script, String expected) throws IOException {
    Scene scene = new Scene(folder).device(Release.V10);
    assertEquals(
        expected, Scene.summary(scene.check(script.replace("NAME", "getprop(ro.product.device)"))));
  }

  @Test
  void permissionsMayGoToWhatThePackageExtracts() throws IOException {
    Scene scene = new Scene(folder).device(Release.V4_4).entry("system/bin/sh", "x");
    String start =
        "mount(ext4, EMMC, \"/dev/block/by-name/system\", /system); package_extract_dir(system, /system);";
    assertEquals(
        "",
        Scene.summary(scene.check(start + "set_perm(0, 0, 0755, /system/bin, /system/bin/sh);")));
    assertEquals(
        "error missing-path",
        Scene.summary(scene.check(start + "set_perm(0, 0, 0755, /system/bin/su);")));
  }

  @Test
  void anUpdateIsHeldToTheSizeThatTheOperationListGave() throws IOException {
    Scene scene =
        new Scene(folder)
            .deviceWithSuper()
            .entry("t", "4\n300\n0\n0\nzero 2,0,300\n")
            .entry("empty", "");
    String script =
        "update_dynamic_partitions(package_extract_file(ops)); block_image_update(map_partition(system), package_extract_file(t), empty, empty);";
    assertEquals(
        "error image-too-large",
        Scene.summary(scene.entry("ops", "resize system 4096\n").check(script)));
    assertEquals("", Scene.summary(scene.entry("ops", "resize system 2097152\n").check(script)));
  }

  @Test
  void aMissingFolderIsNotReportedAgainForEachOfItsFiles() throws IOException {
    Scene scene = new Scene(folder).device(Release.V4_4).entry("boot.img", "x");
    String script =
        "mount(ext4, EMMC, \"/dev/block/by-name/system\", /system); package_extract_dir(system, /system);"
            + "set_perm(0, 0, 0755, /system/a, /system/b);";

    assertEquals("warning missing-entry, error missing-path", Scene.summary(scene.check(script)));
  }
}
