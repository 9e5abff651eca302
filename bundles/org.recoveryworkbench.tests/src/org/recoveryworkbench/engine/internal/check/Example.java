package org.recoveryworkbench.engine.internal.check;

import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V8_0;
import static org.recoveryworkbench.ota.internal.archive.EntryNames.UPDATER_SCRIPT;
import static org.recoveryworkbench.ota.internal.archive.EntryNames.UPDATE_BINARY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.testing.TestPackage;

/**
 * A mistake that one check finds, and a near miss that no check minds. The manual shows the
 * mistake.
 *
 * @param given the surroundings, in words
 * @param script the mistake's text; empty if it lies in the package
 */
record Example(Check check, String given, String script, Attempt mistake, Attempt nearMiss) {
  private static final String MOUNT =
      "mount(\"ext4\", \"EMMC\", \"/dev/block/by-name/system\", \"/system\");\n";
  private static final String UPDATE =
      "block_image_update(\"/dev/block/by-name/system\", package_extract_file(\"system.transfer.list\"),\n    \"system.new.dat\", \"system.patch.dat\");\n";
  private static final String SHA1 = "da39a3ee5e6b4b0d3255bfef95601890afd80709";

  /** Checks something in a new project. */
  interface Attempt {
    List<Finding> run(Scene scene) throws IOException;
  }

  private interface Setting {
    Scene apply(Scene scene) throws IOException;
  }

  static List<Example> all() {
    return Stream.of(language(), values(), packages(), devices(), flow())
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Example::check))
        .toList();
  }

  @Override
  public String toString() {
    return check.code();
  }

  private static List<Example> language() {
    return List.of(
        alone(Check.SYNTAX, "ui_print(\"a\")\nui_print(\"b\");\n", ")\nui", ");\nui"),
        new Example(
            Check.TOO_LARGE,
            "Brackets nested 257 deep.",
            "",
            scene -> scene.check("(".repeat(257) + "a" + ")".repeat(257)),
            scene -> scene.check("(".repeat(256) + "a" + ")".repeat(256))),
        alone(Check.SHELL_SCRIPT, "#MAGISK\n", "\n", "\nui_print(\"a\");\n"),
        alone(Check.IGNORED_TEXT, "ui_print(\"a\");\"\nwipe_cache();\n", ";\"", ";"),
        alone(
            Check.UNKNOWN_FUNCTION,
            "acme.check_modem(\"1\");\n",
            "acme",
            "# rwb:function acme.check_modem\nacme"),
        given(
            Check.UNAVAILABLE_FUNCTION,
            "The release is 8.0.",
            scene -> scene.release(V8_0),
            "set_metadata(\"/tmp/x\", \"mode\", 0644);\n",
            "set_metadata",
            "ui_print"),
        given(
            Check.ARGUMENT_COUNT,
            "The release is 4.4.",
            scene -> scene.release(V4_4),
            "mount(\"MTD\", \"system\", \"/system\");\n",
            "(",
            "(\"yaffs2\", "));
  }

  private static List<Example> values() {
    return List.of(
        alone(
            Check.ARGUMENT_TYPE,
            "update_dynamic_partitions(\"op_list\");\n",
            "\"op_list\"",
            "package_extract_file(\"op_list\")"),
        alone(
            Check.EMPTY_ARGUMENT,
            "mount(\"ext4\", \"\", \"/dev/block/sda1\", \"/system\", \"\");\n",
            "\"\", ",
            "\"EMMC\", "),
        alone(
            Check.ARGUMENT_ORDER,
            MOUNT.replace("\"ext4\", \"EMMC\"", "\"EMMC\", \"ext4\""),
            "\"EMMC\", \"ext4\"",
            "\"ext4\", \"EMMC\""),
        alone(
            Check.NO_EFFECT,
            "getprop(\"ro.product.device\") == \"alpha\";\nwipe_cache();\n",
            "\";",
            "\" || abort();"),
        alone(Check.BAD_NUMBER, "show_progress(\"0,5\", 10);\n", "0,5", "0.5"),
        alone(Check.BAD_MODE, "set_perm(0, 0, 755, \"/tmp/run.sh\");\n", "755", "0755"),
        alone(
            Check.BAD_HASH,
            "assert(sha1_check(read_file(\"/tmp/a\"), \"da39a3ee\"));\n",
            "da39a3ee",
            SHA1),
        alone(Check.BAD_RANGE_SET, "range_sha1(\"/dev/block/sda1\", \"3,0,4\");\n", "3,", "2,"),
        alone(
            Check.METADATA_KEY,
            "set_metadata(\"/tmp/x\", \"selable\", \"u:object_r:rootfs:s0\");\n",
            "selable",
            "selabel"),
        alone(Check.ALWAYS_TRUE, "assert(run_program(\"/sbin/false\"));\n", "))", ") == \"0\")"));
  }

  private static List<Example> packages() {
    return List.of(
        given(
            Check.MISSING_ENTRY,
            "The package has `boot.img`.",
            scene -> scene.entry("boot.img", "x"),
            "package_extract_file(\"Boot.img\", \"/dev/block/by-name/boot\");\n",
            "Boot",
            "boot"),
        new Example(
            Check.TRANSFER_LIST,
            "The list says `new 2,0,4`, and `system.new.dat` holds 2 blocks.",
            UPDATE,
            scene -> blockPackage(scene, 2).check(UPDATE),
            scene -> blockPackage(scene, 4).check(UPDATE)),
        zip(
            Check.NO_UPDATE_BINARY,
            "The zip has only the script.",
            () -> good().without(UPDATE_BINARY).bytes()),
        zip(
            Check.NO_UPDATER_SCRIPT,
            "The script was saved with `.txt` after its name.",
            () -> good().without(UPDATER_SCRIPT).with(UPDATER_SCRIPT + ".txt", "a").bytes()),
        zip(
            Check.NESTED_PACKAGE,
            "Everything in the zip is below `mod-master/`.",
            () -> TestPackage.empty().with("mod-master/" + UPDATE_BINARY, "x").bytes()),
        zip(
            Check.DAMAGED_PACKAGE,
            "The download broke off.",
            () -> Arrays.copyOf(good().bytes(), 100)),
        zip(Check.SIGNATURE, "The zip is not signed.", () -> good().unsigned().bytes()),
        new Example(
            Check.SETTINGS,
            "`rwb.project` has the line `relase = 9`.",
            "",
            scene -> withSettings(scene, "relase = 9"),
            scene -> withSettings(scene, "release = 9")));
  }

  private static List<Example> devices() {
    String opList = "assert(update_dynamic_partitions(package_extract_file(\"op_list\")));\n";
    return List.of(
        given(
            Check.UNKNOWN_DEVICE,
            "The fstab has `/dev/block/by-name/system`.",
            scene -> scene.device(V10),
            MOUNT.replace("name/system", "name/sytem"),
            "sytem",
            "system"),
        given(
            Check.FSTAB_MISMATCH,
            "The fstab lists /system as ext4.",
            scene -> scene.device(V10),
            MOUNT.replace("ext4", "f2fs"),
            "f2fs",
            "ext4"),
        given(
            Check.IMAGE_TOO_LARGE,
            "`big.img` is 4 KiB larger than the partition.",
            scene ->
                scene
                    .device(V10)
                    .entry("big.img", new byte[(1 << 20) + 4096])
                    .entry("full.img", new byte[1 << 20]),
            "package_extract_file(\"big.img\", \"/dev/block/by-name/boot\");\n",
            "big",
            "full"),
        given(
            Check.DEVICE_ASSERT,
            "Recovery calls the device `alpha_eu`.",
            scene ->
                scene.device(V10, request -> request.property("ro.product.device", "alpha_eu")),
            "assert(getprop(\"ro.product.device\") == \"alpha\");\n",
            "alpha",
            "alpha_eu"),
        given(
            Check.UNSET_PROPERTY,
            "The device runs Android 10.",
            scene -> scene.device(V10, request -> request.property("ro.set", "7")),
            "less_than_int(5, getprop(\"ro.unset\"));\n",
            "unset",
            "set"),
        new Example(
            Check.OP_LIST,
            "The list says `resize vendor 4096`, and super has no vendor.",
            opList,
            scene -> scene.deviceWithSuper().entry("op_list", "resize vendor 4096\n").check(opList),
            scene ->
                scene.deviceWithSuper().entry("op_list", "resize system 4096\n").check(opList)),
        given(
            Check.SYSTEM_AS_ROOT,
            "The system image has a folder `system` at its root.",
            scene -> scene.device(V10).onDevice("/system/system/app/b"),
            MOUNT + "package_extract_file(\"a\", \"/system/app/a\");\n",
            "/app",
            "/system/app"),
        given(
            Check.MISSING_PATH,
            "The system image has only `xbin/su`.",
            scene -> scene.device(V4_4).onDevice("/system/xbin/su"),
            MOUNT + "set_perm(0, 0, 0755, \"/system/xbin/absent\");\n",
            "absent",
            "su"));
  }

  private static List<Example> flow() {
    return List.of(
        alone(
            Check.NOT_MOUNTED,
            "package_extract_dir(\"system\", \"/system\");\n",
            "package",
            MOUNT + "package"),
        alone(
            Check.ALREADY_MOUNTED,
            MOUNT + MOUNT,
            ";\nmount",
            ";\nis_mounted(\"/system\") || mount"),
        alone(
            Check.WRITE_WHILE_MOUNTED,
            MOUNT
                + "format(\"ext4\", \"EMMC\", \"/dev/block/by-name/system\", \"0\", \"/system\");\n",
            "format",
            "unmount(\"/system\");\nformat"),
        alone(
            Check.UNREACHABLE,
            "abort(\"No.\");\nui_print(\"Done.\");\n",
            "abort",
            "is_mounted(\"/data\") || abort"),
        alone(Check.PROGRESS, "show_progress(0.75, 0);\nshow_progress(0.5, 0);\n", "0.5", "0.25"));
  }

  /** The near miss is the script with {@code wrong} replaced by {@code right}. */
  private static Example alone(Check check, String script, String wrong, String right) {
    return given(check, "", scene -> scene, script, wrong, right);
  }

  private static Example given(
      Check check, String given, Setting setting, String script, String wrong, String right) {
    return new Example(
        check,
        given,
        script,
        scene -> setting.apply(scene).check(script),
        scene -> setting.apply(scene).check(script.replace(wrong, right)));
  }

  private interface Zip {
    byte[] bytes() throws IOException;
  }

  private static Example zip(Check check, String given, Zip broken) {
    return new Example(
        check,
        given,
        "",
        scene -> scene.check(broken.bytes()),
        scene -> scene.check(good().bytes()));
  }

  private static TestPackage good() {
    return TestPackage.script("ui_print(\"a\");\n");
  }

  private static Scene blockPackage(Scene scene, int blocks) {
    return scene
        .entry("system.transfer.list", "4\n4\n0\n0\nnew 2,0,4\n")
        .entry("system.new.dat", new byte[blocks * 4096])
        .entry("system.patch.dat", "");
  }

  private static List<Finding> withSettings(Scene scene, String line) throws IOException {
    Path script = scene.write("a");
    Files.writeString(
        scene.folder().resolve(ProjectSettings.FILE_NAME), "format = 1\n" + line + "\n");
    return new Checker().serviceFor(script, FileKind.SCRIPT).validate(Source.of("a"));
  }
}
