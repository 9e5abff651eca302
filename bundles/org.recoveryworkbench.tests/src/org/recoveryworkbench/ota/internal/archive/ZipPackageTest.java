package org.recoveryworkbench.ota.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.TestPackage;

class ZipPackageTest {
  private static ZipPackage open(byte[] zip) throws IOException {
    return ZipPackage.open("a.zip", ByteSource.of(zip));
  }

  private static byte[] jdkZip(int entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < entries; i++) {
        ZipEntry entry = new ZipEntry("dir\\" + i);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(0);
        entry.setCrc(0);
        zip.putNextEntry(entry);
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void aStoredEntryIsReadInPlace() throws IOException {
    byte[] zip =
        TestPackage.empty()
            .with("a", "deflated")
            .with("payload.bin", "in place")
            .unsigned()
            .bytes();
    ZipPackage contents = open(zip);
    PackageEntry payload = contents.require("payload.bin");

    assertEquals("in place", new String(zip, (int) contents.dataOffset(payload), 8, UTF_8));
    assertArrayEquals("in place".getBytes(UTF_8), contents.storedContent(payload).readBytes(0, 8));
    assertThrows(InputException.class, () -> contents.storedContent(contents.require("a")));
  }

  @Test
  void aChangedByteFailsTheCrc() throws IOException {
    byte[] zip = TestPackage.empty().with("payload.bin", "content").unsigned().bytes();
    ZipPackage contents = open(zip);
    zip[(int) contents.dataOffset(contents.require("payload.bin"))] ^= 1;

    InputException e =
        assertThrows(
            InputException.class, () -> contents.read(contents.require("payload.bin"), 100));
    assertTrue(
        e.getMessage().startsWith("a.zip: 'payload.bin' is damaged: its CRC"), e.getMessage());
  }

  @Test
  void aTruncatedZipIsToldFromAnotherKindOfFile() throws IOException {
    byte[] zip = Arrays.copyOf(jdkZip(3), 50);

    assertTrue(
        assertThrows(InputException.class, () -> open(zip)).getMessage().contains("truncated"));
    assertEquals(
        "a.zip is not a zip file.",
        assertThrows(InputException.class, () -> open(new byte[50])).getMessage());
  }

  @Test
  void backslashesStayInNamesAsOnAPhone() throws IOException {
    assertEquals("dir\\0", open(jdkZip(1)).entries().get(0).name());
  }

  @Test
  void aZip64DirectoryIsReadUpToTheLimit() throws IOException {
    assertEquals(70_000, open(jdkZip(70_000)).entries().size());
    byte[] tooMany = jdkZip(PackageContents.MAX_ENTRIES + 1);
    assertTrue(
        assertThrows(InputException.class, () -> open(tooMany)).getMessage().contains("limit"));
  }

  @Test
  void aFailingSourceIsNotPassedOffAsABadZip() {
    IOException gone = new IOException("the client went away");
    ByteSource source =
        new ByteSource() {
          @Override
          public long size() {
            return 1000;
          }

          @Override
          public void read(long position, ByteBuffer into) throws IOException {
            throw gone;
          }
        };

    assertEquals(gone, assertThrows(IOException.class, () -> ZipPackage.open("a.zip", source)));
  }

  @Test
  void aLinkInAFolderIsAnEntryAndIsNotFollowed(@TempDir Path root) throws IOException {
    Path secret = Files.writeString(root.resolve("secret"), "secret");
    Path folder =
        TestPackage.empty()
            .with(".git/config", "")
            .with("a/b", "x")
            .writeFolder(root.resolve("package"));
    Files.createSymbolicLink(folder.resolve("link"), secret);

    PackageContents contents = FolderPackage.open(folder);

    assertEquals(
        List.of("a/b", "link"), contents.entries().stream().map(PackageEntry::name).toList());
    assertEquals(
        secret.toString(), new String(contents.read(contents.require("link"), 1000), UTF_8));
  }
}
