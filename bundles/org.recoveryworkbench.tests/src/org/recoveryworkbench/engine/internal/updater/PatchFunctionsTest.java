package org.recoveryworkbench.engine.internal.updater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V2_3;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.core.internal.Release.V8_0;
import static org.recoveryworkbench.core.internal.Release.V9;
import static org.recoveryworkbench.engine.internal.updater.Phone.MOUNT;
import static org.recoveryworkbench.engine.internal.updater.Phone.sha1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.patch.BsdiffWriter;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.testing.TestDevice;

/** The effect and the failure of the functions that patch files and partitions. */
class PatchFunctionsTest {
  private static final byte[] OLD = "ANDROID! old".getBytes(UTF_8);
  private static final byte[] NEW = "ANDROID! newer".getBytes(UTF_8);
  private static final String SOURCE = OLD.length + ":" + sha1(OLD);
  private static final String TARGET = NEW.length + ":" + sha1(NEW);
  private static final String NAMES =
      "'EMMC:~/boot:%s', 'EMMC:~/boot:%s'".formatted(TARGET, SOURCE);
  private static final String CHECK_PARTITION = "patch_partition_check(" + NAMES + ")";
  private static final String PATCH_PARTITION =
      "patch_partition(" + NAMES + ", package_extract_file(p))";

  @TempDir Path work;

  private static String applyPatch(String source) {
    return "apply_patch('%s', '-', %s, %d, %s, package_extract_file(p))"
        .formatted(source, sha1(NEW), NEW.length, sha1(OLD));
  }

  private static Phone prepared(Phone phone) throws IOException {
    phone.device().writePartition("boot", 0, OLD);
    return phone.with("p", BsdiffWriter.diff(OLD, NEW));
  }

  @Test
  void applyPatchReplacesAFileAndKeepsItsModeAndOwner() throws IOException {
    Phone phone = prepared(new Phone(work, V4_4));
    phone.device().put("/system/a", OLD);
    String twice = applyPatch("/system/a") + "+" + applyPatch("/system/a");

    phone.run(MOUNT + "set_perm(1, 2, 0750, '/system/a');" + twice).returns("tt").isClean();

    assertArrayEquals(NEW, phone.device().read("/system/a"));
    assertEquals("0750 1:2", phone.facts("/system/a"));
  }

  @Test
  void applyPatchTakesEmmcAndMtdNames() throws IOException {
    Phone emmc = prepared(new Phone(work, V9));
    Phone mtd = prepared(Phone.withMtd(work, V2_3));

    emmc.run(applyPatch("EMMC:~/boot:" + SOURCE + ":" + TARGET)).returns("t").isClean();
    mtd.run(applyPatch("MTD:boot:" + SOURCE + ":" + TARGET)).returns("t");

    for (Phone phone : List.of(emmc, mtd)) {
      assertEquals("ANDROID! newer", phone.start("boot", NEW.length));
      assertFalse(phone.device().exists("/cache/saved.file"));
    }
  }

  @Test
  void anotherSourceIsNamedWithBothHashes() throws IOException {
    Phone phone = prepared(new Phone(work, V4_4));
    phone.device().put("/cache/a", "");
    String[] mismatch = {"/cache/a", sha1(OLD) + " was expected", sha1(new byte[0]) + " found"};

    phone.run("assert(" + applyPatch("/cache/a") + ")").aborts(mismatch);
    phone.run("assert(apply_patch_check('/cache/a', " + sha1(OLD) + "))").aborts(mismatch);
  }

  @Test
  void aBadPatchLeavesTheTargetAlone() throws IOException {
    Phone phone = prepared(new Phone(work, V7_1));
    phone.device().put("/cache/a", OLD);
    String script = applyPatch("/cache/a");

    phone.with("p", "junk").run(script).returns("").warns("Unknown patch file format");
    phone.with("p", Arrays.copyOf(BsdiffWriter.diff(OLD, NEW), 40)).run(script).returns("");
    phone.with("p", BsdiffWriter.diff(OLD, OLD)).run(script).warns("the patched /cache/a");
    phone.run(script.replace("package_extract_file(p)", "p")).aborts("patch #0 is not blob");

    assertArrayEquals(OLD, phone.device().read("/cache/a"));
  }

  @Test
  void filesCannotBePatchedFromAndroid8() throws IOException {
    prepared(new Phone(work, V8_0)).run(applyPatch("/cache/a")).returns("").warns("only EMMC:");
  }

  @Test
  void applyPatchCheckAcceptsTheFileOrItsBackup() throws IOException {
    Phone phone = prepared(new Phone(work, V7_1));
    String check = "apply_patch_check('/cache/a', " + sha1(OLD) + ")";

    phone.run("apply_patch_check('EMMC:~/boot:" + SOURCE + "')").returns("t");
    phone.run(check).returns("");
    phone.device().put("/cache/saved.file", OLD);
    phone.run(check + "+" + applyPatch("/cache/a")).returns("tt");

    assertArrayEquals(NEW, phone.device().read("/cache/a"));
  }

  @Test
  void applyPatchSpaceFreesCacheIfItMust() throws IOException {
    Phone phone = new Phone(work, TestDevice.request(V7_1).size("cache", 2 * Sizes.MIB));
    phone.device().put("/cache/large", Images.randomBytes(1, 1 << 20));

    phone.run("apply_patch_space(1)").returns("t");
    assertTrue(phone.device().exists("/cache/large"));
    phone.run("apply_patch_space(1100000)").returns("t");
    assertFalse(phone.device().exists("/cache/large"));

    phone.run("assert(apply_patch_space(9000000))").aborts("9000000 are needed");
    phone.run("apply_patch_space(many)").aborts("can't parse \"many\" as byte count");
  }

  @Test
  void patchPartitionResumesFromItsBackup() throws IOException {
    Phone phone = prepared(new Phone(work, V10));
    phone.run(CHECK_PARTITION).returns("t");
    phone.device().writePartition("boot", 0, new byte[4]);
    phone.run(CHECK_PARTITION + "+" + PATCH_PARTITION).returns("");

    phone.device().put("/cache/saved.file", OLD);
    phone.run(CHECK_PARTITION + "+" + PATCH_PARTITION + "+" + CHECK_PARTITION).returns("ttt");

    assertEquals("ANDROID! newer", phone.start("boot", NEW.length));
  }

  @Test
  void aMalformedPartitionNameAborts() throws IOException {
    Phone phone = prepared(new Phone(work, V10));

    phone.run(PATCH_PARTITION.replace("EMMC", "MTD")).aborts("Failed to parse target");
    phone.run(CHECK_PARTITION.replace(SOURCE, "0:aa")).aborts("Failed to parse source");
  }
}
