package org.recoveryworkbench.cli.internal.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.testing.Cli.rwb;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Packages;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.payload.Operation;
import org.recoveryworkbench.ota.internal.payload.Payload;
import org.recoveryworkbench.ota.internal.payload.PayloadProperties;
import org.recoveryworkbench.ota.internal.payload.TestPayload;
import org.recoveryworkbench.ota.internal.signing.DevelopmentKey;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.HostTool;
import org.recoveryworkbench.testing.OtaCase;
import org.recoveryworkbench.testing.TestPackage;

/** The commands pack, verify, inspect and extract. */
class PackageCommandsTest {
  @TempDir Path root;

  private Path project(String recipe) throws IOException {
    return TestPackage.empty()
        .with("package.recipe", "format = 1\n" + recipe)
        .with("images/system/bin/tool", "tool")
        .with("images/system/build.prop", "ro.build.id=1\n")
        .writeFolder(root.resolve("my projekt"));
  }

  @Test
  void aPackedFolderVerifiesWithTheDevelopmentKeyAndNoOther() throws IOException {
    Path folder = TestPackage.script("ui_print(\"x\");").writeFolder(root.resolve("folder"));
    Path zip = folder.resolve("out.zip");
    rwb("pack", folder, "-o", zip).exits(0);
    byte[] first = Files.readAllBytes(zip);
    rwb("pack", folder, "-o", zip).exits(0);

    assertArrayEquals(first, Files.readAllBytes(zip));
    rwb("verify", zip, "--trust", DevelopmentKey.forRelease(Release.latest()).certificateFile())
        .exits(0);
    assertTrue(
        rwb("verify", zip, "--trust", TestPackage.certificate(root))
            .exits(1)
            .out()
            .contains("another key"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rsa:4096", "ec -pkeyopt ec_paramgen_curve:P-256"})
  void keysFromOpensslSign(String kind) throws Exception {
    Path key = root.resolve("key.pem");
    Path certificate = root.resolve("cert.pem");
    HostTool.named("openssl")
        .check(
            (Object[])
                ("req -x509 -nodes -subj /CN=Acme -keyout %s -out %s -newkey %s"
                        .formatted(key, certificate, kind))
                    .split(" "));
    Path folder = project("");
    Path zip = root.resolve("out.zip");

    rwb("pack", folder, "-o", zip, "--key", key, "--cert", certificate).exits(0);

    assertTrue(rwb("verify", zip, "--trust", certificate).exits(0).out().contains("CN=Acme"));
    rwb("pack", folder, "-o", zip, "--key", key, "--cert", TestPackage.certificate(root)).exits(2);
  }

  @ParameterizedTest
  @CsvSource({"--release=5.0, full-block", "--release=9, full-block", "--ab, full-ab"})
  void extractGivesBackTheImageThatWasPacked(String option, String kind) throws IOException {
    byte[] image = TestImages.image(new Random(1), 600);
    Path zip = root.resolve("out.zip");
    rwb(
            "pack",
            "--image",
            "system=" + Files.write(root.resolve("in.img"), image),
            option,
            "-o",
            zip)
        .exits(0);

    rwb("extract", zip, "-o", root.resolve("out")).exits(0);

    assertArrayEquals(image, Files.readAllBytes(root.resolve("out/system.img")));
    JsonObject summary = rwb("inspect", "--json", zip).exits(0).json().getAsJsonObject();
    assertEquals(kind, summary.get("kind").getAsString());
    assertTrue(summary.get("signature_intact").getAsBoolean());
    assertTrue(rwb("extract", zip, "-o", root.resolve("out")).exits(2).err().contains("--force"));
  }

  @Test
  void aRecipeBuildsTheSameCleanImageFromATreeEachTime() throws Exception {
    Path folder = project("partition.system.image = images/system\npartition.system.size = 4M\n");
    rwb("pack", folder, "-o", root.resolve("a.zip")).exits(0);
    rwb("pack", folder, "-o", root.resolve("b.zip")).exits(0);
    rwb("extract", root.resolve("a.zip"), "-o", root).exits(0);

    assertEquals(-1, Files.mismatch(root.resolve("a.zip"), root.resolve("b.zip")));
    HostTool.named("e2fsck").check("-fn", root.resolve("system.img"));
    assertTrue(
        HostTool.named("debugfs")
            .check("-R", "stat /bin/tool", root.resolve("system.img"))
            .contains("0755"));
    try (PackageContents planned = Packages.open(folder);
        PackageContents packed = Packages.open(root.resolve("a.zip"))) {
      assertEquals(
          packed.entries().stream()
              .map(PackageEntry::name)
              .filter(name -> !name.endsWith("otacert"))
              .toList(),
          planned.entries().stream().map(PackageEntry::name).toList());
      assertTrue(packed.require("system.patch.dat").stored());
      assertTrue(packed.entries().stream().noneMatch(entry -> entry.name().startsWith("images")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "partition.system.image = ../outside | package.recipe:2: '../outside' does not lie inside",
        "partition.system.image = link | does not lie inside",
        "partition.system.imgae = x | Did you mean 'image'?",
        "partition.system.image = images/system | needs a size",
        "partition.a/b.size = 1M | is not a name",
        "kind = a/b | Expected 'block' or 'ab'"
      })
  void aBadRecipeIsExplainedAndWritesNothing(String line, String message) throws IOException {
    Path folder = project(line);
    Files.createSymbolicLink(
        folder.resolve("link"), Files.writeString(root.resolve("outside"), "secret"));

    Cli call = rwb("pack", folder, "-o", root.resolve("out/a.zip")).exits(2);

    assertTrue(call.err().contains(message), call.err());
    assertEquals(List.of(), Folders.names(root.resolve("out")));
  }

  @Test
  void anImageWithAnotherHashThanItsManifestIsNotExtracted() throws IOException {
    byte[] image = TestImages.image(new Random(1), 2);
    TestPayload payload =
        new TestPayload("system", new byte[0], image, TestPackage.key())
            .add(Operation.Type.REPLACE, RangeSet.of(0, 2));
    image[0]++;
    Path file = Files.write(root.resolve("payload.bin"), payload.bytes());

    assertTrue(
        rwb("extract", file, "-o", root.resolve("out"))
            .exits(2)
            .err()
            .contains("but the manifest says"));
    assertEquals(List.of(), Folders.names(root.resolve("out")));
  }

  @Test
  void repeatedPiecesAndThePayloadsSettingsArePacked() throws IOException {
    byte[] piece = TestImages.image(new Random(1), 512);
    Path folder =
        project(
            "kind = ab\npartition.boot.image = boot\npayload.POWERWASH = 1\nmax-timestamp = 77\n");
    for (int i = 0; i < 7; i++) {
      Files.write(
          folder.resolve("boot"), piece, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
    Path zip = root.resolve("out.zip");

    rwb("pack", folder, "-o", zip).exits(0);
    rwb("extract", zip, "-o", root).exits(0);

    assertEquals(-1, Files.mismatch(folder.resolve("boot"), root.resolve("boot.img")));
    try (ZipPackage packed = ZipPackage.open(zip)) {
      byte[] properties =
          packed.read(packed.require(EntryNames.PAYLOAD_PROPERTIES), PayloadProperties.MAX_BYTES);
      assertTrue(PayloadProperties.parse(properties).wipesData());
      assertEquals(
          77,
          Payload.open(packed.storedContent(packed.require(EntryNames.PAYLOAD)))
              .readManifest()
              .maxTimestamp());
    }
  }

  @Test
  void aLaterCommandZeroesWhatAnEarlierOneWrote() throws IOException {
    byte[] image = new byte[4 * 4096];
    new Random(1).nextBytes(image);
    Path zip =
        TestPackage.empty()
            .with("system.transfer.list", "1\n4\nnew 2,0,4\nzero 2,1,3\n")
            .with("system.new.dat", image.clone())
            .writeTo(root.resolve("a.zip"));

    rwb("extract", zip, "-o", root).exits(0);

    Arrays.fill(image, 4096, 3 * 4096, (byte) 0);
    assertArrayEquals(image, Files.readAllBytes(root.resolve("system.img")));
  }

  @Test
  void shortNewDataIsCountedAndLeavesNoImage() throws IOException {
    Path zip =
        TestPackage.empty()
            .with("system.transfer.list", "1\n4\nnew 2,0,4\n")
            .with("system.new.dat", new byte[8192])
            .writeTo(root.resolve("a.zip"));

    Cli call = rwb("extract", zip, "-o", root.resolve("out")).exits(2);

    assertTrue(
        call.err().contains("needs 4 blocks of new data; 'system.new.dat' has 2"), call.err());
    assertEquals(List.of(), Folders.names(root.resolve("out")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "full-v1",
        "full-v2",
        "full-v3",
        "full-v4",
        "full-v4-brotli-vendor",
        "ab-full",
        "ab-full-xz"
      })
  void extractedImagesHaveTheHashesThatAospGave(String name) throws IOException {
    OtaCase fixture = OtaCase.named(name);
    rwb("extract", fixture.zip(), "-o", root).exits(0);

    List<String> images = new ArrayList<>(Folders.names(root));
    // The rest of boot keeps what it held, which an image does not show.
    images.remove("boot.img");
    assertFalse(images.isEmpty());
    for (String file : images) {
      String partition = file.replace(".img", name.startsWith("ab") ? "_b" : "");
      JsonObject expected =
          fixture.expected().getAsJsonObject("partitions").getAsJsonObject(partition);
      byte[] image =
          Arrays.copyOf(Files.readAllBytes(root.resolve(file)), expected.get("size").getAsInt());
      assertEquals(
          expected.get("sha256_after").getAsString(),
          Digest.SHA_256.hex(ByteSource.of(image)),
          file);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"incr-v4", "ab-delta"})
  void anIncrementalPackageCannotBeExtracted(String name) throws IOException {
    Path zip = OtaCase.named(name).zip();

    assertTrue(rwb("extract", zip, "-o", root).exits(2).err().contains("is incremental"));
    assertTrue(rwb("inspect", zip).exits(0).out().contains(": incremental"));
  }
}
