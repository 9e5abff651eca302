package org.recoveryworkbench.engine.internal.proposal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.OtaCase;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

class ProposalTest {
  @TempDir Path folder;

  private static Proposal propose(String script) throws IOException {
    return Proposal.of(TestPackage.script(script).with("boot.img", "kernel").open());
  }

  private TestDevice create(Proposal proposal) throws IOException {
    return TestDevice.create(folder, proposal.request());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "assert(getprop(\"ro.hardware\") == \"mako\" || getprop(\"ro.hardware\") == \"occam\");",
        "getprop(\"ro.hardware\") == \"mako\" || abort(\"no\");",
        "if getprop(\"ro.hardware\") != \"mako\" then abort(\"no\"); endif;",
        "ifelse(is_substring(\"mako\", getprop(\"ro.hardware\")), ui_print(\"yes\"), abort(\"no\"));"
      })
  void aDeviceCheckGivesItsProperty(String script) throws IOException {
    assertEquals("mako", propose(script).properties().get("ro.hardware"));
  }

  @Test
  void aRefusedDeviceIsNotProposed() throws IOException {
    Proposal proposal =
        propose("if getprop(\"ro.hardware\") == \"mako\" then abort(\"no\"); endif;");

    assertFalse(proposal.properties().containsKey("ro.hardware"));
  }

  @Test
  void numberedPartitionsGetTheirMountPoints() throws IOException {
    Device device =
        create(
                propose(
                    """
        mount("ext4", "EMMC", "/dev/block/mmcblk0p9", "/system");
        package_extract_file("boot.img", "/dev/block/mmcblk0p5");
        run_program("/sbin/busybox", "dd", "if=/tmp/a", "of=/dev/block/mmcblk0p2");
        """))
            .device();

    assertEquals("/dev/block/mmcblk0p9", device.volumes().at("/system").orElseThrow().device());
    assertEquals("/dev/block/mmcblk0p5", device.volumes().at("/boot").orElseThrow().device());
    assertTrue(device.description().partition("mmcblk0p2").isPresent());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format(ext4, EMMC, /v, 0, \"\"); mount(ext4, EMMC, /dev/block/a, /v);",
        "mount(ext4, EMMC, /data/su.img, /su);",
        "mount(ext4, EMMC, /dev/block/a, /dev/tmp);"
      })
  void oddPathsLeaveAnFstabThatEachReleaseReads(String script) throws IOException {
    for (Release release : Release.values()) {
      String fstab = propose(script).withRelease(release).fstab();

      assertEquals(List.of(), VolumeTable.read(fstab.getBytes(UTF_8)).objections(release), fstab);
    }
  }

  @Test
  void anImageFileThatIsMountedIsNoPartition() throws IOException {
    assertEquals(propose("a;").fstab(), propose("mount(ext4, EMMC, /data/su.img, /su);").fstab());
  }

  @Test
  void oldFormsChooseAnOldRelease() throws IOException {
    assertEquals(Release.V2_1, propose("mount(\"MTD\", \"system\", \"/system\");").release());
  }

  @Test
  void logicalPartitionsChooseAReleaseThatHasThem() throws IOException {
    Proposal proposal =
        propose(
            "mount(\"ext4\", \"EMMC\", map_partition(\"system\"), \"/system\"); package_extract_dir(\"a\", \"/system\");");

    assertEquals(Release.latest(), proposal.release());
  }

  @Test
  void vendorFunctionsAreDeclaredButMisspeltOnesAreNot() throws IOException {
    Device device = create(propose("msm.boot_update(\"main\"); ui_prnt(\"x\");")).device();

    assertEquals(Map.of("msm.boot_update", "t"), device.description().functions());
  }

  @Test
  void aZipThatIsNoPackageIsRefused() throws IOException {
    Files.writeString(folder.resolve("readme"), "x");

    assertTrue(
        assertThrows(InputException.class, () -> Proposal.of(folder))
            .getMessage()
            .contains("not an update package"));
  }

  @ParameterizedTest
  @EnumSource
  void aPresetHasAnFstabThatItsReleaseReads(Preset preset) throws IOException {
    Proposal proposal = preset.proposal();

    assertEquals(
        List.of(),
        VolumeTable.read(proposal.fstab().getBytes(UTF_8)).objections(proposal.release()));
    assertEquals(preset == Preset.AB, create(proposal).device().description().hasSlots());
  }

  @Test
  void theCommandLineFitsADeviceAndGrowsItForAnImage() throws IOException {
    Path zip =
        TestPackage.script("package_extract_file(\"boot.img\", \"/dev/block/sda5\");")
            .with("boot.img", "kernel")
            .unsigned()
            .writeTo(folder.resolve("kernel.zip"));
    Path image = Files.write(folder.resolve("old.img"), new byte[(int) (17 * Sizes.MIB)]);
    Path device = folder.resolve("phone");

    Cli made =
        Cli.rwb(
                "device",
                "create",
                device,
                "--for",
                zip,
                "--release",
                "7.1",
                "--image",
                "boot=" + image)
            .exits(0);

    assertTrue(made.err().contains("--no-verify"), made.err());
    assertEquals(Release.V7_1, Device.open(device).release());
    assertEquals(
        17 * Sizes.MIB, Device.open(device).description().partition("sda5").orElseThrow().size());
    Cli.rwb("install", device, zip, "--no-verify").exits(0);
  }

  @Test
  void aHobbyistsZipInstalls() throws IOException {
    TestPackage zip =
        TestPackage.script(
                """
        assert(getprop("ro.product.device") == "i9100");
        run_program("/sbin/busybox", "mount", "/system");
        package_extract_dir("system", "/system");
        set_perm(0, 0, 0755, "/system/xbin/su");
        unmount("/system");
        """)
            .with("system/xbin/su", "su");
    TestDevice device = create(Proposal.of(zip.open()));

    assertEquals(Optional.empty(), device.install(zip).failure());
    assertEquals("su", device.text("/system/xbin/su"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "full-v1",
        "full-v2",
        "full-v3",
        "full-v4",
        "full-v4-brotli-vendor",
        "full-wipe-data",
        "file-full",
        "dynamic-full",
        "ab-full",
        "ab-full-xz"
      })
  void everyFullPackageInstalls(String name) throws IOException {
    Path zip = OtaCase.named(name).zip();

    RunResult result =
        create(Proposal.of(zip))
            .run(new Action.Install(zip, Action.Placement.HOST), RunSettings.standard());

    assertEquals(Optional.empty(), result.failure());
  }

  @ParameterizedTest
  @ValueSource(strings = {"incr-v4", "file-incr", "dynamic-incr", "ab-delta"})
  void anIncrementalSaysThatItNeedsItsSource(String name) throws IOException {
    Proposal proposal = Proposal.of(OtaCase.named(name).zip());

    assertTrue(proposal.notes().contains(Proposal.NEEDS_SOURCE));
    assertEquals(
        "demo", create(proposal).device().description().properties().get("ro.product.device"));
  }
}
