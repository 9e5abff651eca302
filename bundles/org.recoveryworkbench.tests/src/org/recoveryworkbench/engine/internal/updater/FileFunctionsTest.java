package org.recoveryworkbench.engine.internal.updater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V2_3;
import static org.recoveryworkbench.core.internal.Release.V4_1;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V5_0;
import static org.recoveryworkbench.core.internal.Release.V5_1;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.core.internal.Release.V9;
import static org.recoveryworkbench.engine.internal.updater.Phone.MOUNT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.testing.TestDevice;

/** The effect and the failure of each function on files. */
class FileFunctionsTest {
  private static final String ABC_SHA1 = "a9993e364706816aba3e25717850c26c9cd0d89d";

  @TempDir Path work;

  @Test
  void packageExtractFileWritesAFileOrTheStartOfAPartition() throws IOException {
    Phone phone = new Phone(work, V7_1).with("a", "ANDROID!");
    phone.device().writePartition("boot", 0, "0123456789".getBytes(UTF_8));

    phone
        .run(MOUNT + "package_extract_file(a, '/system/a') + package_extract_file(a, '~/boot')")
        .returns("tt")
        .isClean();

    assertEquals("ANDROID!", phone.device().text("/system/a"));
    assertEquals("ANDROID!89", phone.start("boot", 10));
  }

  @Test
  void packageExtractFileFailsSoftlyExceptForABlobFromAndroid8() throws IOException {
    Phone phone = new Phone(work, V9).with("boot.img", "x");

    phone
        .run("ui_print(a);\npackage_extract_file('Boot.img', '~/boot');")
        .returns("")
        .warns("does not check its result", "Did you mean 'boot.img'?", "line=2");
    phone.run("package_extract_file('boot.img', '/tmp/a/b');").warns("makes no folders");
    phone.run("sha1_check(package_extract_file(a))").aborts("package_extract_file(): no a in");
    new Phone(work, V7_1).run("sha1_check(package_extract_file(a))").returns("");
  }

  @Test
  void packageExtractDirWritesATreeWithFixedModesAndTimes() throws IOException {
    Phone phone = new Phone(work, V4_4).with("system/bin/sh", "shell").with("systemd", "other");

    phone.run(MOUNT + "package_extract_dir(system, '/system')").returns("t").isClean();

    assertEquals("shell", phone.device().text("/system/bin/sh"));
    assertEquals("0644 0:0", phone.facts("/system/bin/sh"));
    assertEquals("0755 0:0", phone.facts("/system/bin"));
    assertEquals(List.of("bin", "lost+found"), phone.device().files(tree -> tree.list("/system")));
    long time = phone.device().files(tree -> tree.status("/system/bin/sh")).get().modifiedTime();
    assertEquals(1_217_592_000, time);
  }

  @Test
  void packageExtractDirFailsWhenTheVolumeIsFull() throws IOException {
    new Phone(work, TestDevice.request(V4_4).size("system", Sizes.MIB))
        .with("system/large", Images.randomBytes(1, 2 << 20))
        .run(MOUNT + "package_extract_dir(system, '/system');")
        .returns("")
        .warns("system/large", "No space left on device");
  }

  @Test
  void packageExtractDirOfNothingIsTrueAndWarns() throws IOException {
    new Phone(work, V4_4)
        .with("system/a", "")
        .run("package_extract_dir(System, '/tmp')")
        .returns("t")
        .warns("extracts nothing", "'system/'");
  }

  @Test
  void deleteCountsWhatItRemoved() throws IOException {
    Phone phone = new Phone(work, V7_1);
    phone.device().put("/system/a", "").put("/system/d/b", "");

    phone.run(MOUNT + "delete('/system/a', '/system/none', '/system/d')").returns("1").isClean();
    assertFalse(phone.device().exists("/system/a"));
    assertTrue(phone.device().exists("/system/d/b"));

    phone.run(MOUNT + "delete_recursive('/system/d', '/system/none')").returns("1").isClean();
    assertFalse(phone.device().exists("/system/d"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"delete", "delete_recursive"})
  void aDeletionThatCannotMatchWarns(String function) throws IOException {
    Phone phone = new Phone(work, V7_1);

    phone.run(function + "('/system/a')").returns("0").warns("/system is not mounted");
    phone.run(MOUNT + function + "('/system/*')").returns("0").warns("only a shell expands");
  }

  @Test
  void renameMakesParentsAndMayBeRepeatedFromAndroid5() throws IOException {
    Phone phone = new Phone(work, V5_1);
    phone.device().put("/system/a", "x");
    String script = MOUNT + "rename('/system/a', '/system/new/b')";

    phone.run(script).returns("/system/new/b");
    phone.run(script).returns("/system/new/b");
    assertEquals("x", phone.device().text("/system/new/b"));

    phone.run(MOUNT + "rename('/system/a', '/system/c')").aborts("Rename of /system/a to");
  }

  @Test
  void symlinkReplacesWhatIsThere() throws IOException {
    Phone phone = new Phone(work, V4_4);
    phone.device().put("/system/ls", "old");

    phone.run(MOUNT + "symlink(toolbox, '/system/ls', '/system/bin/cat')").returns("").isClean();

    assertEquals("0777 0:0 -> toolbox", phone.facts("/system/ls"));
    assertEquals("0777 0:0 -> toolbox", phone.facts("/system/bin/cat"));
  }

  @Test
  void aFailedSymlinkAbortsFromAndroid41() throws IOException {
    new Phone(work, V4_4).run("symlink(a, '/tmp')").aborts("symlink: some symlinks failed");
    new Phone(work, V2_3).run("symlink(a, '/tmp')").returns("").warns("Is a directory");
  }

  @Test
  void setPermReadsOctalOnlyWithALeadingZero() throws IOException {
    Phone phone = new Phone(work, V4_4);
    phone.device().put("/system/su", "").put("/system/sh", "");

    phone
        .run(MOUNT + "set_perm(0, 2000, 06755, '/system/su'); set_perm(1, 1, 755, '/system/sh')")
        .returns("");

    assertEquals("06755 0:2000", phone.facts("/system/su"));
    assertEquals("01363 1:1", phone.facts("/system/sh"));
  }

  @Test
  void setPermOfAMissingPathAbortsInKitKatOnly() throws IOException {
    String script = MOUNT + "set_perm(0, 0, 0755, '/system/absent')";

    new Phone(work, V4_4).run(script).aborts("some changes failed", "/system/absent", "creates");
    new Phone(work, V2_3).run(script).returns("").warns("/system/absent");
    new Phone(work, V2_3).run("set_perm(root, 0, 0, '/tmp')").aborts("\"root\" not a valid uid");
  }

  @Test
  void setPermRecursiveTellsFoldersFromFilesAndPassesOverLinks() throws IOException {
    Phone phone = new Phone(work, V4_1);
    phone.device().put("/system/d/a", "").put("/system/outside", "");

    phone
        .run(
            MOUNT
                + "symlink('/system/outside', '/system/d/link');"
                + "set_perm_recursive(1, 2, 0750, 0640, '/system/d')")
        .isClean();

    assertEquals("0750 1:2", phone.facts("/system/d"));
    assertEquals("0640 1:2", phone.facts("/system/d/a"));
    assertEquals("0644 0:0", phone.facts("/system/outside"));
    phone.run("set_perm_recursive(0, 0, 0, 0, '/none')").returns("").warns("/none");
    phone.run("set_perm_recursive(0, 0, 09, 0, '/tmp')").aborts("not a valid dirmode");
  }

  @Test
  void setMetadataWritesWhatDebugfsReads() throws Exception {
    Phone phone = new Phone(work, V5_0);
    phone.device().put("/system/run-as", "");

    phone
        .run(
            MOUNT
                + "set_metadata('/system/run-as', capabilities, 0xc0, mode, 04750, uid, 0,"
                + " gid, 2000, selabel, 'u:object_r:runas_exec:s0')")
        .isClean();

    assertEquals("04750 0:2000 u:object_r:runas_exec:s0 0xc0", phone.facts("/system/run-as"));
    Path image = Files.write(work.resolve("system.img"), phone.device().partition("system"));
    Images.assertCleanExt4(image);
    String shown = Images.debugfs(image, "stat /run-as");
    for (String fact : List.of("04750", "2000", "runas_exec", "01 00 00 02 c0 00")) {
      assertTrue(shown.contains(fact), shown);
    }
  }

  @Test
  void setMetadataRecursiveLabelsLinksButChangesNothingBehindThem() throws IOException {
    Phone phone = new Phone(work, V5_0);
    phone.device().put("/system/d/a", "").put("/system/outside", "");

    phone
        .run(
            MOUNT
                + "symlink('../outside', '/system/d/link');"
                + "set_metadata_recursive('/system/d', uid, 5, dmode, 0711, fmode, 0600, selabel, L)")
        .isClean();

    assertEquals("0711 5:0 L", phone.facts("/system/d"));
    assertEquals("0600 5:0 L", phone.facts("/system/d/a"));
    assertEquals("0777 0:0 L -> ../outside", phone.facts("/system/d/link"));
    assertEquals("0644 0:0", phone.facts("/system/outside"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"set_metadata", "set_metadata_recursive"})
  void metadataNeedsAPathAndPairs(String function) throws IOException {
    Phone phone = new Phone(work, V7_1);

    phone.run(function + "('/none', uid, 0)").aborts("Error on lstat of \"/none\"");
    phone.run(function + "('/tmp', uid)").aborts("expects an odd number of arguments, got 2");
    phone.run(function + "('/tmp', mod, 0)").succeeds().warns("Did you mean 'mode'?");
  }

  @Test
  void fileGetpropFindsTheFirstValueOfAKey() throws IOException {
    Phone phone = new Phone(work, V5_0);
    phone.device().put("/cache/p", "# a=0\nimport x\n a = 1 \r\na=2\n");

    phone.run("file_getprop('/cache/p', a) + file_getprop('/cache/p', b)").returns("1");
    phone.run("file_getprop('/system/build.prop', a)").aborts("/system is not mounted here");
    phone
        .using(UpdaterSettings.standard().withBuild(UpdaterBuild.parse("4.4")))
        .run("file_getprop('/cache/p', a)")
        .aborts("malformed line \"import x\"");
  }

  @Test
  void readFileGivesABlobUpToAndroid9AndThenAString() throws IOException {
    Phone old = new Phone(work, V9);
    old.device().put("/cache/a", "abc");
    old.run("sha1_check(read_file('/cache/a'))").returns(ABC_SHA1);
    old.run("read_file('/cache/a')").aborts("expecting string, got value type 2");
    old.run("sha1_check(read_file('/cache/none'))").returns("");

    Phone phone = new Phone(work, V10);
    phone.run("write_value(abc, '/tmp/a') + read_file('/tmp/a')").returns("tabc");
    phone.run("read_file('/tmp/none');").returns("").warns("/tmp/none");
  }

  @Test
  void writeValueFailsSoftlyAndAssumesTheKernelsFiles() throws IOException {
    Phone phone = new Phone(work, V10);

    phone.run("write_value(1, '/none/a');").returns("").warns("No such file");
    phone.run("write_value(1, '')").aborts("Filename cannot be empty");
    phone.run("write_value(1, '/sys/class/leds/red')").returns("t").assumes("/sys/class/leds/red");
  }

  @Test
  void sha1CheckReturnsTheMatchAsWrittenOrSaysWhatItFound() throws IOException {
    Phone phone = new Phone(work, V7_1).with("a", "abc");
    String upper = ABC_SHA1.toUpperCase(Locale.ROOT);

    phone.run("sha1_check(package_extract_file(a), junk, " + upper + ")").returns(upper);
    phone
        .run("assert(sha1_check(package_extract_file(a), 00))")
        .aborts("SHA-1 00 was expected and " + ABC_SHA1 + " found");
  }

  @ParameterizedTest
  @ValueSource(strings = {"retouch_binaries", "undo_retouch_binaries"})
  void retouchingIsAnAssumptionAndNeedsItsFiles(String function) throws IOException {
    Phone phone = new Phone(work, V2_3);
    phone.device().put("/cache/libc.so", "");

    phone.run(function + "('/cache/libc.so', 00)").returns("t").assumes("at random");
    phone.run(function + "('/cache/none.so', 00)").aborts("Failed to retouch '/cache/none.so'");
  }
}
