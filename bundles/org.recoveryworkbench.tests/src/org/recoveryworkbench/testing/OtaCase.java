package org.recoveryworkbench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** One case of the OTA fixtures: a package, the device before it and what AOSP made of both. */
public record OtaCase(Path folder, JsonObject expected) {
  /** Returns the names of all cases. */
  public static List<String> names() throws IOException {
    return Folders.names(Reference.fixtures().resolve("ota"));
  }

  public static OtaCase named(String name) throws IOException {
    Path folder = Reference.fixtures().resolve("ota").resolve(name);
    return new OtaCase(
        folder,
        JsonParser.parseString(Files.readString(folder.resolve("expected.json")))
            .getAsJsonObject());
  }

  public Path zip() {
    return folder.resolve("package.zip");
  }

  /** Makes the case's device below {@code parent} with {@code rwb device create}. */
  public TestDevice createDevice(Path parent) throws IOException {
    Path work = Files.createTempDirectory(parent, "case");
    List<Object> options =
        new ArrayList<>(
            List.of(
                "--fstab",
                folder.resolve("recovery.fstab"),
                "--release",
                expected.get("release").getAsString(),
                "--trust",
                folder.resolve("cert.x509.pem")));
    expected
        .getAsJsonObject("properties")
        .asMap()
        .forEach(
            (key, value) -> options.addAll(List.of("--prop", key + "=" + value.getAsString())));
    for (String name : expected.getAsJsonObject("partitions").keySet()) {
      JsonObject partition = expected.getAsJsonObject("partitions").getAsJsonObject(name);
      options.addAll(List.of("--size", name + "=" + partition.get("size")));
      if (!partition.get("before").isJsonNull()) {
        try (InputStream in =
            new GZIPInputStream(
                Files.newInputStream(folder.resolve(partition.get("before").getAsString())))) {
          Files.copy(in, work.resolve(name + ".img"));
        }
        options.addAll(List.of("--image", name + "=" + work.resolve(name + ".img")));
      }
    }
    if (expected.has("dynamic")) {
      JsonObject before = expected.getAsJsonObject("dynamic").getAsJsonObject("before");
      before
          .getAsJsonObject("groups")
          .asMap()
          .forEach((name, size) -> options.addAll(List.of("--group", name + "=" + size)));
      before
          .getAsJsonObject("partitions")
          .asMap()
          .forEach(
              (name, partition) ->
                  options.addAll(
                      List.of(
                          "--logical",
                          name + "=" + partition.getAsJsonObject().get("group").getAsString())));
    }
    Cli.rwb("device", "create", work.resolve("device"), options).exits(0);
    return new TestDevice(Device.open(work.resolve("device")));
  }

  /** Asserts each partition hash that the case gives. */
  public void assertPartitions(TestDevice device) throws IOException {
    for (Map.Entry<String, JsonElement> partition :
        expected.getAsJsonObject("partitions").entrySet()) {
      JsonElement hash = partition.getValue().getAsJsonObject().get("sha256_after");
      if (!hash.isJsonNull()) {
        assertEquals(
            hash.getAsString(),
            Digest.SHA_256.hex(ByteSource.of(device.partition(partition.getKey()))),
            partition.getKey());
      }
    }
  }
}
