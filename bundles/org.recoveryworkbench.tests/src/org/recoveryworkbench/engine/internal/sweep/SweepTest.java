package org.recoveryworkbench.engine.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.testing.Cli.rwb;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.testing.Reference;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;
import org.w3c.dom.Document;

class SweepTest {
  private static final String FLASH_BOOT =
      "package_extract_file(\"boot.img\", \"/dev/block/by-name/boot\");\n";
  private static final String MOUNT =
      "mount(\"ext4\", \"EMMC\", \"/dev/block/by-name/system\", \"/system\");\n";

  @TempDir Path work;

  @ParameterizedTest
  @EnumSource(names = {"V2_3", "V4_4", "V7_1", "V11"})
  void aFactoryResetRecoversAtEveryPoint(Release release) throws IOException {
    TestDevice device =
        TestDevice.create(work, release).put("/data/app/a.apk", "x").put("/cache/junk", "y");

    SweepResult result = sweep(device, new Action.FactoryReset());

    assertEquals(List.of(), result.failures());
    assertEquals(result.uncut().writes(), result.recovered());
    assertEquals("x", device.text("/data/app/a.apk"), "the device itself is left alone");
  }

  @ParameterizedTest
  @CsvSource({"V9, HOST", "V9, CACHE", "V9, DATA", "V6, DATA", "V5_0, DATA", "V4_4, DATA"})
  void anImageThatIsWrittenWholeRecoversFromWhereverThePackageIs(
      Release release, Action.Placement placement) throws IOException {
    Path zip =
        TestPackage.script(FLASH_BOOT)
            .with("boot.img", "ANDROID!".repeat(2048))
            .writeTo(work.resolve("update.zip"));

    SweepResult result =
        sweep(TestDevice.create(work, release), new Action.Install(zip, placement));

    assertTrue(result.passed(), () -> result.verdict() + result.failures());
  }

  @Test
  void aScriptThatDeletesWhatItChecksForIsCaughtWithItsLineAndState() throws Exception {
    TestDevice device = TestDevice.create(work, Release.V4_4).put("/system/old", "v=1");
    String script =
        MOUNT
            + "assert(file_getprop(\"/system/old\", \"v\") == \"1\");\ndelete(\"/system/old\");\npackage_extract_file(\"new\", \"/system/new\");\n";
    Path zip = TestPackage.script(script).with("new", "v=2").writeTo(work.resolve("update.zip"));
    Path junit = work.resolve("reports/sweep.xml");

    JsonObject json =
        rwb("sweep", device.folder(), zip, "--json", "--junit", junit)
            .exits(1)
            .json()
            .getAsJsonObject();

    JsonArray failures = json.getAsJsonArray("failures");
    JsonObject first = failures.get(0).getAsJsonObject();
    assertEquals(4, first.get("line").getAsInt());
    assertTrue(
        first.get("state").getAsString().contains("system lacks /system/new"), first::toString);
    assertEquals(json.get("points").getAsInt() - failures.size(), json.get("recovered").getAsInt());
    Document report =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
    assertEquals(
        json.get("points").getAsInt(), report.getElementsByTagName("testcase").getLength());
    assertEquals(failures.size(), report.getElementsByTagName("failure").getLength());

    rwb("install", device.folder(), zip, "--power-cut", first.get("point")).exits(3);
    rwb("boot", device.folder()).exits(1);
    assertFalse(
        device.exists("/system/new"), "the cut that the sweep names does the same harm for real");
  }

  @ParameterizedTest
  @CsvSource({
    "not-restartable, host, 1, updater-script:9",
    "two-stage, host, 0, Recovered",
    "from-data, data, 0, Recovered",
    "x86vbox, cache, 0, Recovered"
  })
  void onlyTheExampleThatIsMeantToFails(String name, String from, int exit, String line)
      throws IOException {
    Reference.copyOfExample(name, work);

    assertTrue(
        rwb("sweep", work.resolve("device"), work.resolve("package"), "--from", from)
            .exits(exit)
            .out()
            .contains(line));
  }

  @Test
  void aPackageThatFailsUncutIsNotCalledRestartable() throws IOException {
    Path zip = TestPackage.script("abort(\"no\");").writeTo(work.resolve("update.zip"));

    assertTrue(
        rwb("sweep", TestDevice.create(work, Release.V9).folder(), zip)
            .exits(1)
            .out()
            .contains("fails with no power cut"));
  }

  @Test
  void shardsShareOutTheSameSample() {
    List<Long> whole = new Selection(1, 1, OptionalInt.of(10), 7).of(100);
    List<Long> joined = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      joined.addAll(new Selection(shard, 3, OptionalInt.of(10), 7).of(100));
    }
    Collections.sort(joined);

    assertEquals(10, whole.size());
    assertEquals(whole, joined);
    assertNotEquals(whole, new Selection(1, 1, OptionalInt.of(10), 8).of(100));
  }

  static SweepResult sweep(TestDevice device, Action action) throws IOException {
    return new Sweep(device.device(), action, RunSettings.standard())
        .run(Selection.ALL, (trial, done, total) -> {});
  }
}
