package org.recoveryworkbench.engine.internal.updater;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.storage.internal.superimage.Layout;
import org.recoveryworkbench.storage.internal.superimage.LogicalPartition;
import org.recoveryworkbench.storage.internal.superimage.PartitionGroup;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.OtaCase;
import org.recoveryworkbench.testing.Reference;
import org.recoveryworkbench.testing.TestDevice;

/** Packages of AOSP's tools give what AOSP's updater gave. */
class OtaConformanceTest {
  @TempDir Path work;

  static List<String> cases() throws IOException {
    return OtaCase.names().stream().filter(name -> !name.startsWith("ab-")).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void installsAsOnAPhone(String name) throws Exception {
    OtaCase fixture = OtaCase.named(name);
    JsonObject expected = fixture.expected();
    TestDevice device = fixture.createDevice(work);
    assertPipe(fixture, device);

    boolean succeeds = expected.get("result").getAsString().equals("success");
    JsonObject result =
        Cli.rwb("install", device.folder(), fixture.zip(), "--json")
            .exits(succeeds ? 0 : 1)
            .json()
            .getAsJsonObject();

    assertEquals(expected.get("result"), result.get("result"));
    assertEquals("[][]", "" + result.get("warnings") + result.get("assumptions"));
    assertInOrder(expected.getAsJsonArray("ui_print"), result.getAsJsonArray("ui_print"));
    fixture.assertPartitions(device);
    if (succeeds) {
      assertFiles(expected, device);
      Images.assertCleanExt4(Files.write(work.resolve("system.img"), device.partition("system")));
    }
    if (expected.has("dynamic")) {
      assertEquals(expected.getAsJsonObject("dynamic").get("after"), layoutOf(device));
    }
  }

  @Test
  void theCatalogueHasEveryStandardFunctionThatRealScriptsCall() throws IOException {
    List<String> unknown =
        Files.readAllLines(Reference.corpus().resolve("functions.tsv")).stream()
            .skip(1)
            .map(row -> row.split("\t")[0])
            .filter(name -> Catalogue.find(name).isEmpty())
            .toList();

    assertEquals(
        List.of("assert_boot_version", "burnboot", "resize2fs", "system_extract_file", "ui.print"),
        unknown,
        "only one maker's functions and two typing mistakes");
  }

  private static void assertPipe(OtaCase fixture, TestDevice device) throws IOException {
    List<String> pipe = new ArrayList<>();
    device.run(
        new Action.Install(fixture.zip(), Action.Placement.HOST),
        RunSettings.standard().withChanges(Device.Changes.DISCARD),
        event -> {
          if (event instanceof RunEvent.Piped piped) {
            pipe.add(piped.command());
          }
        });
    assertEquals(Files.readAllLines(fixture.folder().resolve("pipe.txt")), pipe);
  }

  private static void assertInOrder(JsonArray expected, JsonArray printed) {
    List<JsonElement> rest = printed.asList();
    for (JsonElement line : expected) {
      assertTrue(rest.contains(line), () -> line + " is not in its place in " + printed);
      rest = rest.subList(rest.indexOf(line) + 1, rest.size());
    }
  }

  /**
   * Compares every file and link of system and vendor, as {@code rwb ls} and {@code cat} show them.
   */
  private static void assertFiles(JsonObject expected, TestDevice device) throws IOException {
    JsonObject found = new JsonObject();
    for (String volume : List.of("system", "vendor")) {
      if (expected.getAsJsonObject("partitions").has(volume)) {
        for (JsonElement element :
            Cli.rwb("ls", device.folder(), "/" + volume, "-R", "--json")
                .exits(0)
                .json()
                .getAsJsonArray()) {
          JsonObject entry = element.getAsJsonObject();
          if (!entry.get("kind").getAsString().equals("directory")) {
            found.add(entry.get("path").getAsString(), factsOf(entry, device));
          }
        }
      }
    }
    assertEquals(expected.get("files"), found);
    for (JsonElement path :
        expected.has("absent") ? expected.getAsJsonArray("absent") : new JsonArray()) {
      assertFalse(device.exists(path.getAsString()), path::toString);
    }
  }

  private static JsonObject factsOf(JsonObject entry, TestDevice device) throws IOException {
    JsonObject facts = new JsonObject();
    if (entry.has("target")) {
      facts.add("symlink", entry.get("target"));
      return facts;
    }
    byte[] content = device.read(entry.get("path").getAsString());
    facts.addProperty("sha256", Digest.SHA_256.hex(ByteSource.of(content)));
    facts.addProperty("mode", "%04o".formatted(Integer.decode(entry.get("mode").getAsString())));
    facts.add("uid", entry.get("uid"));
    facts.add("gid", entry.get("gid"));
    return facts;
  }

  private static JsonObject layoutOf(TestDevice device) throws IOException {
    Layout layout = SuperPartition.open(new MemoryDevice(device.partition("super"))).read(0);
    JsonObject groups = new JsonObject();
    for (PartitionGroup group : layout.groups()) {
      if (!group.name().equals(PartitionGroup.DEFAULT)) {
        groups.addProperty(group.name(), group.maximumSize());
      }
    }
    JsonObject partitions = new JsonObject();
    for (LogicalPartition partition : layout.partitions()) {
      JsonObject facts = new JsonObject();
      facts.addProperty("group", partition.group());
      facts.addProperty("size", partition.size());
      partitions.add(partition.name(), facts);
    }
    JsonObject all = new JsonObject();
    all.add("groups", groups);
    all.add("partitions", partitions);
    return all;
  }
}
