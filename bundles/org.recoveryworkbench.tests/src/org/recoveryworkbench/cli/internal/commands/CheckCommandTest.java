package org.recoveryworkbench.cli.internal.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.engine.internal.check.ProjectSettings;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.OtaCase;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

class CheckCommandTest {
  @TempDir Path folder;

  static List<String> cases() throws IOException {
    return OtaCase.names();
  }

  @Test
  void printsFindingsAsJsonAndFailsOnAnError() throws IOException {
    Path script =
        Files.writeString(folder.resolve("updater-script"), "ui_print(a)\nui_print(b);\n");
    JsonObject finding =
        Cli.rwb("check", "--json", script)
            .exits(1)
            .json()
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertEquals(
        List.of("file", "line", "column", "severity", "code", "message"),
        List.copyOf(finding.keySet()));
    assertEquals(
        List.of(script.toString(), "1", "11", "error", "syntax"),
        finding.asMap().values().stream().limit(5).map(JsonElement::getAsString).toList());
  }

  @Test
  void warningsAloneSucceedAndCanBeSwitchedOff() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("a.edify"), "acme.a();\nacme.b(); # rwb:ignore unknown-function\n");
    assertEquals(List.of("unknown-function"), codes(Cli.rwb("check", "--json", script).exits(0)));
    assertEquals(
        List.of(), codes(Cli.rwb("check", "--json", "--ignore", "unknown-function", script)));
    assertTrue(Cli.rwb("check", "--ignore", "progres", script).err().contains("progress"));
    Files.writeString(
        folder.resolve(ProjectSettings.FILE_NAME),
        "format = 1\nignore = progress, unknown-function\n");
    assertEquals(List.of(), codes(Cli.rwb("check", "--json", script)));
    Files.writeString(
        folder.resolve(ProjectSettings.FILE_NAME), "format = 1\nfunctions = acme.a\n");
    assertEquals(List.of(), codes(Cli.rwb("check", "--json", folder)));
  }

  @Test
  void withNoReleaseAnyReleaseWillDo() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("a.edify"), "set_perm(0, 0, 0755, /tmp/a); map_partition(a);\n");
    Cli.rwb("check", script).exits(0);
    assertEquals(
        List.of("unavailable-function"),
        codes(Cli.rwb("check", "--json", "--release", "10", script).exits(1)));
  }

  @Test
  void thePackagesOwnUpdaterDecidesWhichFunctionsExist() throws IOException {
    String names =
        String.join("\0", UpdaterProfile.stock(Release.V9).functions()) + "\0acme.check\0";
    Path zip =
        TestPackage.script("acme.check(); acme.other(); symlink(a, /tmp/b);")
            .with(EntryNames.UPDATE_BINARY, "\u007fELF\0" + names)
            .writeTo(folder.resolve("a.zip"));
    assertEquals(
        List.of("unknown-function", "unavailable-function"),
        codes(Cli.rwb("check", "--json", zip).exits(1)));
  }

  @Test
  void aShellPackageGetsOneNoteAndARealUpdaterRejectsADummy() throws IOException {
    Path shell =
        TestPackage.script("echo $a\n")
            .with(EntryNames.UPDATE_BINARY, "#!/sbin/sh\n")
            .writeFolder(folder.resolve("shell"));
    assertEquals(List.of("shell-script"), codes(Cli.rwb("check", "--json", shell).exits(0)));
    Path real = TestPackage.script("#MAGISK\n").writeFolder(folder.resolve("real"));
    assertEquals(List.of("syntax"), codes(Cli.rwb("check", "--json", real).exits(1)));
  }

  @Test
  void readsUtf16AndSaysThatAPhoneCannot() throws IOException {
    Path script = Files.write(folder.resolve("script"), "ui_prnt(a);\n".getBytes(UTF_16));
    Cli result = Cli.rwb("check", "--json", script).exits(1);
    assertEquals(List.of("syntax", "unknown-function"), codes(result));
    assertTrue(result.out().contains("UTF-16"), result.out());
  }

  @Test
  void aFolderOfLooseFilesIsNoPackageButOneWithAStrayScriptIs() throws IOException {
    Files.writeString(folder.resolve("twrp.flags"), "/boot emcc /dev/a\n");
    assertEquals(List.of("unknown-type"), codes(Cli.rwb("check", "--json", folder).exits(0)));
    Files.writeString(folder.resolve("updater-script"), "a;");
    assertEquals(List.of("no-update-binary"), codes(Cli.rwb("check", "--json", folder).exits(1)));
  }

  @Test
  void anFstabSaysThatItsProjectCannotBeRead() throws IOException {
    Path fstab = Files.writeString(folder.resolve("recovery.fstab"), TestDevice.FSTAB);
    Files.writeString(folder.resolve(ProjectSettings.FILE_NAME), "format = 1\nrelaese = 9\n");
    assertEquals(List.of("settings"), codes(Cli.rwb("check", "--json", fstab).exits(0)));
  }

  @Test
  void tellsKindsByContent() throws IOException {
    Path fstab = Files.writeString(folder.resolve("table"), "# volumes\n" + TestDevice.FSTAB);
    Path zip = TestPackage.script("a").writeTo(folder.resolve("download"));
    assertEquals(List.of(), codes(Cli.rwb("check", "--json", fstab, zip).exits(0)));
    Cli.rwb("check", Files.write(folder.resolve("image"), new byte[100])).exits(2);
    Cli.rwb("check", folder.resolve("absent")).exits(2);
    Cli.rwb("check", "--device", folder, fstab).exits(2);
  }

  @Test
  void findsAnEntryWhoseBytesChanged() throws IOException {
    byte[] zip = TestPackage.script("a").with("a.patch.dat", "stored text").unsigned().bytes();
    zip[new String(zip, ISO_8859_1).indexOf("stored text")]++;
    assertEquals(
        List.of("damaged-package", "signature"),
        codes(Cli.rwb("check", "--json", Files.write(folder.resolve("a.zip"), zip)).exits(1)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aospsPackagesAreCleanOnTheirDevices(String name) throws IOException {
    OtaCase ota = OtaCase.named(name);
    Cli result =
        Cli.rwb("check", "--json", "--device", ota.createDevice(folder).folder(), ota.zip());
    assertEquals(
        name.equals("error-wrong-device") ? List.of("device-assert") : List.of(),
        codes(result),
        result.out());
  }

  private static List<String> codes(Cli result) {
    return result.json().getAsJsonArray().asList().stream()
        .map(finding -> finding.getAsJsonObject().get("code").getAsString())
        .toList();
  }
}
