package org.recoveryworkbench.engine.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.TextEdit;

/** Applies each quick fix, and checks that the finding is gone. */
class QuickFixTest {
  private static final String MOUNT = "mount(ext4, EMMC, /dev/block/sda1, /system);";

  @TempDir Path folder;

  static Stream<Arguments> scripts() {
    return Stream.of(
        Arguments.of("ui_print(a);\r\nui_print(b);\r\n", "ui_print(a);\nui_print(b);\n"),
        Arguments.of("\uFEFFui_print(a);", "ui_print(a);"),
        Arguments.of("ui_print(a);\n# end", "ui_print(a);\n# end\n"),
        Arguments.of("ui_print(a)\nui_print(b);", "ui_print(a);\nui_print(b);"),
        Arguments.of("if a then b endif\nc", "if a then b endif;\nc"),
        Arguments.of("ui_print(“a # b”);", "ui_print(\"a # b\");"),
        Arguments.of("ui_print(“a\");\nui_print(\"b\");", "ui_print(\"a\");\nui_print(\"b\");"),
        Arguments.of("ui_print(\"a”);\nui_print(\"b\");", "ui_print(\"a\");\nui_print(\"b\");"),
        Arguments.of("ui_print('a');", "ui_print(\"a\");"),
        Arguments.of("ui_print(\"a);\nui_print(\"b\");", "ui_print(\"a\");\nui_print(\"b\");"),
        Arguments.of("if a then ui_print(b);\n", "if a then ui_print(b);\nendif;\n"),
        Arguments.of("if a\n  b;\nendif", "if a then\n  b;\nendif"),
        Arguments.of("delete(/cache/a-b);", "delete(\"/cache/a-b\");"),
        Arguments.of("ui_print(a;\nui_print(b);", "ui_print(a);\nui_print(b);"),
        Arguments.of("ui_print(a\nui_print(b);", "ui_print(a);\nui_print(b);"),
        Arguments.of(
            "ifelse(a, (\nui_print(b;\nc;\n), d);", "ifelse(a, (\nui_print(b);\nc;\n), d);"),
        Arguments.of("# top\rui_print(a);\r", "# top\nui_print(a);\n"),
        Arguments.of("ui_print(a b);", "ui_print(a, b);"),
        Arguments.of("ui_print(a,);", "ui_print(a);"),
        Arguments.of("ui_print(a));", "ui_print(a);"),
        Arguments.of("ui_print \"a\";\nb;", "ui_print(\"a\");\nb;"),
        Arguments.of("If a then b endif;", "if a then b endif;"),
        Arguments.of("if a then b; ENDIF; c", "if a then b; endif; c"),
        Arguments.of("if a then b end if; c", "if a then b endif; c"),
        Arguments.of("wipe_cache; a", "wipe_cache(); a"),
        Arguments.of("getprop(a) == b; c", "assert(getprop(a) == b); c"),
        Arguments.of(
            "mount(ext4, EMMC, /data, /dev/block/a);",
            "mount(ext4, EMMC, \"/dev/block/a\", \"/data\");"),
        Arguments.of("a = b", "a == b"),
        Arguments.of("a;\u00A0b", "a; b"),
        Arguments.of("a;\0b", "a;b"),
        Arguments.of("ui_prnit(a);", "ui_print(a);"),
        Arguments.of("acme.check();", "# rwb:function acme.check\nacme.check();"),
        Arguments.of("set_perm(0, 0, 644, /tmp/a);", "set_perm(0, 0, 0644, /tmp/a);"),
        Arguments.of("set_metadata(/tmp/a, uuid, 0);", "set_metadata(/tmp/a, \"uid\", 0);"),
        Arguments.of("run_program(a) || abort();", "run_program(a) == \"0\" || abort();"),
        Arguments.of("!run_program(a) && abort();", "!(run_program(a) == \"0\") && abort();"),
        Arguments.of(
            "update_dynamic_partitions(a);",
            "update_dynamic_partitions(package_extract_file(\"a\"));"),
        Arguments.of(
            "range_sha1(d, \"2,0,1\") == " + "A".repeat(40),
            "range_sha1(d, \"2,0,1\") == \"" + "a".repeat(40) + "\""),
        Arguments.of(MOUNT + MOUNT, MOUNT + "is_mounted(\"/system\") || " + MOUNT),
        Arguments.of(
            MOUNT + "package_extract_file(a, /dev/block/sda1) || abort();",
            MOUNT + "unmount(\"/system\");\npackage_extract_file(a, /dev/block/sda1) || abort();"));
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void mendsAScript(String before, String after) throws IOException {
    assertFix(new Scene(folder), before, after);
  }

  @Test
  void rewritesOldForms() throws IOException {
    Scene scene = new Scene(folder).release(Release.V4_4);
    assertFix(
        scene,
        "mount(MTD, system, /system);",
        "mount(\"yaffs2\", \"MTD\", \"system\", \"/system\");");
    assertFix(
        scene,
        "format(MTD, userdata);",
        "format(\"yaffs2\", \"MTD\", \"userdata\", \"0\", \"/data\");");
  }

  @Test
  void mendsWhatNewerUpdatersMind() throws IOException {
    Scene scene = new Scene(folder).release(Release.V9);
    assertFix(scene, "unmount(/system);", "is_mounted(\"/system\") && unmount(/system);");
    assertFix(scene, "delete(/tmp/a);", "# rwb:function delete\ndelete(/tmp/a);");
  }

  @Test
  void takesNamesFromThePackage() throws IOException {
    Scene scene = new Scene(folder).entry("boot.img", "x").entry("tools/bin/a", "x");
    assertFix(
        scene,
        "package_extract_file(Boot.img, /tmp/a);",
        "package_extract_file(\"boot.img\", /tmp/a);");
    assertFix(
        scene,
        "package_extract_dir(Tools/bin, /tmp);",
        "package_extract_dir(\"tools/bin\", /tmp);");
  }

  @Test
  void takesNamesFromTheDevice() throws IOException {
    Scene scene = new Scene(folder).device(Release.V10).onDevice("/system/system/app/b");
    String mount = "mount(\"ext4\", EMMC, \"/dev/block/by-name/system\", /system);";
    assertFix(scene, mount.replace("by-name/", ""), mount);
    assertFix(scene, mount.replace("ext4", "vfat"), mount);
    assertFix(scene, mount + "delete(/system/app/b);", mount + "delete(\"/system/system/app/b\");");
  }

  private static void assertFix(Scene scene, String before, String after) throws IOException {
    LanguageService service = scene.service();
    List<Finding> findings = service.validate(Source.of(before));
    assertEquals(1, findings.size(), findings::toString);
    assertEquals(
        after, TextEdit.apply(before, ((Fix.Edit) findings.get(0).fixes().get(0)).edits()));
    assertEquals(List.of(), service.validate(Source.of(after)));
  }
}
