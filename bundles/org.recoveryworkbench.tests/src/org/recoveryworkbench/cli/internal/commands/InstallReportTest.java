package org.recoveryworkbench.cli.internal.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

/** What {@code rwb install} tells of a script's work. */
class InstallReportTest {
  @TempDir Path work;

  private TestDevice device;

  @BeforeEach
  void createDevice() throws IOException {
    device = TestDevice.create(work, Release.V7_1).put("/system/old", "").put("/system/kept", "");
  }

  private Cli install(TestPackage zip, String... options) throws IOException {
    return Cli.rwb(
        "install", device.folder(), zip.writeTo(work.resolve("a.zip")), List.of(options));
  }

  @Test
  void theChangesAreListedWithTheirBlocksAndMetadata() throws IOException {
    TestPackage zip =
        TestPackage.script(
                """
                mount("ext4", "EMMC", "/dev/block/by-name/system", "/system");
                delete("/system/old");
                package_extract_file("a", "/system/new");
                set_metadata("/system/kept", "mode", 0750, "selabel", "L");
                package_extract_file("a", "/dev/block/by-name/boot");
                """)
            .with("a", "ANDROID!");

    String summary = install(zip, "--discard").exits(0).out();
    Map<String, JsonObject> changes = new HashMap<>();
    for (JsonElement change :
        install(zip, "--json").json().getAsJsonObject().getAsJsonArray("changes")) {
      changes.put(
          change.getAsJsonObject().get("partition").getAsString(), change.getAsJsonObject());
    }

    assertTrue(summary.contains("files: 1 added, 1 changed, 1 removed\n"), summary);
    assertEquals(Set.of("system", "boot", "cache", "misc"), changes.keySet());
    assertEquals("[[0,1]]", changes.get("boot").get("blocks").toString());
    assertEquals(
        JsonParser.parseString(
            """
            [{path: '/system/kept', kind: file, size: 0, mode: '0750', uid: 0, gid: 0, label: L,
              change: changed, differences: ['mode 0644 -> 0750', 'label none -> L']},
             {path: '/system/new', kind: file, size: 8, mode: '0600', uid: 0, gid: 0, change: added},
             {path: '/system/old', kind: file, size: 0, mode: '0644', uid: 0, gid: 0, change: removed}]
            """),
        changes.get("system").get("files"));
  }

  @Test
  void anIgnoredFailureIsAWarningWithItsLine() throws IOException {
    JsonObject result =
        install(TestPackage.script("\nunmount(\"/system\");"), "--json")
            .exits(0)
            .json()
            .getAsJsonObject();

    assertTrue(
        result
            .getAsJsonArray("warnings")
            .get(0)
            .getAsString()
            .startsWith("updater-script:2: unmount() failed"));
  }

  @Test
  void theUserCanChooseTheUpdater() throws IOException {
    TestPackage zip = TestPackage.script("set_perm(0, 0, 0755, \"/tmp\");");

    assertTrue(install(zip, "--discard").exits(1).out().contains("(Status 6)"));
    assertTrue(install(zip, "--updater", "4.4").exits(0).err().contains("Android 4.4, as asked"));
    assertTrue(
        install(zip, "--updater", "kitkat").exits(2).err().contains("not an Android release"));
  }

  @Test
  void aShellScriptIsNeverASuccess() throws IOException {
    TestPackage zip =
        TestPackage.script("#MAGISK\n").with(EntryNames.UPDATE_BINARY, "#!/sbin/sh\n");

    assertTrue(install(zip).exits(1).out().contains("not simulated"));
  }

  @Test
  void aTruncatedZipIsNamedAsSuch() throws IOException {
    byte[] whole = TestPackage.script("abort();").unsigned().bytes();
    Path cut = Files.write(work.resolve("cut.zip"), Arrays.copyOf(whole, whole.length - 30));

    String out = Cli.rwb("install", device.folder(), cut, "--no-verify").exits(1).out();

    assertTrue(out.contains("cut.zip is truncated or damaged"), out);
  }
}
