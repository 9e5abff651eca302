package org.recoveryworkbench.storage.internal.fs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** An image that cannot be used is named for what it is. */
class FileSystemsTest {
  private final byte[] image = new byte[1 << 20];

  private String whyItCannotBeOpened(byte[] bytes) {
    return Images.assertRefused(
            Errno.EINVAL, () -> FileSystems.open(new MemoryDevice(bytes), Images.CLOCK))
        .detail();
  }

  @ParameterizedTest
  @CsvSource({
    "f2fs, 1024, F2F52010",
    "erofs, 1024, E0F5E1E2",
    "squashfs, 0, 73717368",
    "ubifs, 0, 06101831",
    "sparse, 0, ED26FF3A",
    "super, 4096, 616C4467"
  })
  void aForeignImageIsKnownByItsMagicNumber(String type, int offset, String magic)
      throws IOException {
    new Struct(image).put32(offset, Long.parseLong(magic, 16));

    assertEquals(Optional.of(type), FileSystems.probe(ByteSource.of(image)));
    assertTrue(whyItCannotBeOpened(image).contains(type));
  }

  @Test
  void zerosAreNoFileSystem() {
    assertEquals("there is no file system on the partition", whyItCannotBeOpened(image));
    assertEquals("there is no file system on the partition", whyItCannotBeOpened(new byte[0]));
  }

  @Test
  void anImageThatIsCutShortSaysHowShort() throws IOException {
    Images.format(new MemoryDevice(image), "ext4");

    assertEquals(
        "the file system has 256 blocks of 4096 bytes, but its partition holds only 100",
        whyItCannotBeOpened(Arrays.copyOf(image, 409_600)));
  }

  @Test
  void aStandInCarriesItsVersion() throws IOException {
    Images.format(new MemoryDevice(image), "yaffs2");
    String header = new Struct(image).text(0, 1024);
    assertEquals("Recovery Workbench stand-in\nformat = 1\ntype = yaffs2\n", header);

    image[header.indexOf('1')] = '2';

    assertTrue(whyItCannotBeOpened(image).contains("later version"));
  }

  @Test
  void formattingKeepsTheTailOfAPartitionForItsCryptoFooter() throws IOException {
    image[image.length - 16384] = 1;

    FileSystems.format(new MemoryDevice(image), "ext4", image.length - 16384, Images.CLOCK);

    assertEquals(1, image[image.length - 16384]);
    assertEquals(
        image.length - 16384,
        FileSystems.open(new MemoryDevice(image), Images.CLOCK).usage().totalBytes());
  }

  @Test
  void refusesWhatCannotBeMade() throws IOException {
    BlockDevice device = new MemoryDevice(image);

    Images.assertRefused(
        Errno.ENODEV, () -> FileSystems.format(device, "zfs", image.length, Images.CLOCK));
    Images.assertRefused(
        Errno.EINVAL, () -> FileSystems.format(device, "ext4", 4096, Images.CLOCK));
    Images.assertRefused(
        Errno.EINVAL, () -> FileSystems.format(device, "vfat", image.length + 1, Images.CLOCK));
    Images.format(device, "ext4");
    Images.assertRefused(
        Errno.EOPNOTSUPP, () -> FileSystems.grow(device, image.length / 2, Images.CLOCK));
  }
}
