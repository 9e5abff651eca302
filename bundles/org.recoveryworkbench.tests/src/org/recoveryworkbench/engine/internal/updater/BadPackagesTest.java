package org.recoveryworkbench.engine.internal.updater;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.engine.internal.updater.Phone.MOUNT;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.testing.TestPackage;

/** Packages that are damaged, reach for the host, or leave a phone that cannot start. */
class BadPackagesTest {
  @TempDir Path work;

  private Phone phone;

  @BeforeEach
  void createPhone() throws IOException {
    phone = new Phone(work, V7_1);
  }

  @Test
  void dotsInAnEntrysNameStayInsideTheDevice() throws IOException {
    Path onHost = work.resolve("escaped");

    phone
        .with("system/" + "../".repeat(20) + onHost, "x")
        .with("system/../cache/a", "y")
        .run(MOUNT + "package_extract_dir(system, '/system')")
        .warns("has '..' in its name");

    assertFalse(Files.exists(onHost));
    assertEquals("y", phone.device().text("/cache/a"));
  }

  @Test
  void aLinkToAPathOfTheHostLeadsIntoTheDevice() throws IOException {
    Path onHost = Files.writeString(work.resolve("kept"), "a=host");
    phone.with("a", "a=package").zip().withLink("system/entry", onHost.toString());

    phone
        .run(
            MOUNT
                + "symlink('%s', '/system/out'); package_extract_dir(system, '/system');"
                    .formatted(work)
                + "package_extract_file(a, '/system/out/kept'); delete_recursive('/system/out/');"
                + "file_getprop('%s', a)".formatted(onHost))
        .aborts("No such file")
        .warns("is a link in the package");

    assertEquals("a=host", Files.readString(onHost));
  }

  @Test
  void aDamagedEntryFailsItsExtraction() throws IOException {
    byte[] content = Images.randomBytes(1, 20_000);
    byte[] zip =
        TestPackage.script("assert(package_extract_file(a, \"/tmp/a\"))")
            .with(new PackageEntry("a", PackageEntry.Kind.FILE, content.length, true), content)
            .unsigned()
            .bytes();
    zip[zip.length / 2]++;

    phone.run(zip).aborts("CRC");
  }

  @Test
  void anImageThatIsTooLargeIsWrittenUpToTheEnd() throws IOException {
    phone
        .with("a", new byte[(1 << 20) + 1])
        .run("package_extract_file(a, '~/boot');")
        .returns("")
        .warns("larger than the partition's 1048576 bytes", "boot is left half written");
  }

  @Test
  void aDamagedExt4ImageIsNamedAndCannotBeMounted() throws IOException {
    byte[] image = phone.device().partition("system");
    System.arraycopy(Images.randomBytes(1, 4096), 0, image, 4096, 4096);

    phone
        .with("a", image)
        .run("package_extract_file(a, '~/system');" + MOUNT + "is_mounted('/system')")
        .returns("")
        .warns("mount() failed", "system is left with a damaged file system");
  }

  @Test
  void anImageThatWeCannotReadIsNamed() throws IOException {
    ByteBuffer image = ByteBuffer.allocate(8192).order(LITTLE_ENDIAN).putInt(1024, 0xE0F5E1E2);

    phone
        .with("a", image.array())
        .run("package_extract_file(a, '~/system'); mount(erofs, EMMC, '~/system', '/system');")
        .warns("an image of the type erofs, which cannot be read");
  }

  @Test
  void aPartitionThatAPhoneCannotUseIsAWarning() throws IOException {
    phone
        .with("sparse", ByteBuffer.allocate(28).order(LITTLE_ENDIAN).putInt(0xED26FF3A).array())
        .with("zeros", new byte[8192]);

    phone.run("format(ext4, EMMC, '~/system', 0, '/system')").warns("with an empty file system");
    phone.run("package_extract_file(zeros, '~/system')").warns("without a file system");
    phone.run("package_extract_file(sparse, '~/system')").warns("Android sparse image");
    phone.run("package_extract_file(zeros, '~/boot')").warns("without a boot image");
    phone.run("package_extract_file(zeros, '~/userdata')").isClean();
  }

  @Test
  void aWriteThatMissesItsPlaceIsAWarning() throws IOException {
    phone.with("a", "x").device().put("/system/system/build.prop", "");

    phone.run("package_extract_file(a, '~/bot')").returns("t").warns("is no block device");
    phone.run(MOUNT + "package_extract_file(a, '/system/app/a');").warns("/system/system/app/a");
    phone.run(MOUNT + "package_extract_file(a, '~/system');").warns("while it is mounted");
  }
}
