package org.recoveryworkbench.storage.internal.fs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.BlockDevice.Write;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Usage;

/** What every file system does alike. */
class FileSystemContractTest {
  @Nested
  class Ext4 extends Contract {
    Ext4() {
      super("ext4");
    }
  }

  @Nested
  class Ext2 extends Contract {
    Ext2() {
      super("ext2");
    }
  }

  @Nested
  class Fat extends Contract {
    Fat() {
      super("vfat");
    }
  }

  @Nested
  class StandIn extends Contract {
    StandIn() {
      super("f2fs");
    }
  }

  /** The tests, for one type. */
  abstract static class Contract {
    private static final byte[] HELLO = "hello".getBytes(UTF_8);

    private final String type;
    private final byte[] image = Images.randomBytes(1, 2 << 20);
    private FileSystem volume;

    Contract(String type) {
      this.type = type;
    }

    @BeforeEach
    void format() throws IOException {
      volume = Images.format(new MemoryDevice(image), type);
      volume.createDirectory("/dir", 0755);
      Images.put(volume, "/dir/file", HELLO);
    }

    @Test
    void isKnownByItsType() throws IOException {
      assertEquals(type, volume.type());
      assertEquals(Optional.of(type), FileSystems.probe(ByteSource.of(image)));
      assertEquals(type.equals("f2fs"), volume.isStandIn());
    }

    @Test
    void theSameStepsGiveTheSameImage() throws IOException {
      byte[] first = image.clone();

      format();

      assertArrayEquals(first, image);
    }

    @Test
    void openingAndReadingWriteNothing() throws IOException {
      byte[] before = image.clone();

      FileSystem reopened = FileSystems.open(new MemoryDevice(image), Clock.systemUTC());

      assertArrayEquals(HELLO, Images.read(reopened, "/dir/file"));
      assertEquals(
          Images.CLOCK.instant().getEpochSecond(),
          reopened.status("/dir/file").orElseThrow().modifiedTime());
      assertArrayEquals(before, image);
    }

    @Test
    void aMissingPathHasNoStatus() throws IOException {
      assertEquals(Optional.empty(), volume.status("/nowhere/file"));
      assertEquals(Optional.empty(), volume.status("/dir/file/below"));
    }

    @Test
    void refusesAsLinuxDoes() {
      Images.assertRefused(Errno.ENOENT, () -> volume.createFile("/nowhere/file", 0));
      Images.assertRefused(Errno.ENOENT, () -> volume.delete("/nothing"));
      Images.assertRefused(Errno.EEXIST, () -> volume.createDirectory("/dir/file", 0));
      Images.assertRefused(Errno.ENOTDIR, () -> volume.createFile("/dir/file/below", 0));
      Images.assertRefused(Errno.ENOTDIR, () -> volume.list("/dir/file"));
      Images.assertRefused(Errno.EISDIR, () -> volume.content("/dir"));
      Images.assertRefused(Errno.ENOTEMPTY, () -> volume.delete("/dir"));
      Images.assertRefused(Errno.EBUSY, () -> volume.delete("/"));
      Images.assertRefused(Errno.EINVAL, () -> volume.readLink("/dir/file"));
      Images.assertRefused(Errno.EINVAL, () -> volume.createFile("/dir/../escape", 0));
      Images.assertRefused(Errno.ENAMETOOLONG, () -> volume.createFile("/" + "n".repeat(256), 0));
      Images.assertRefused(Errno.EFBIG, () -> volume.truncate("/dir/file", Long.MAX_VALUE));
    }

    @Test
    void renameReplacesItsOwnKindOnly() throws IOException {
      volume.createFile("/other", 0644);
      volume.createDirectory("/empty", 0755);

      Images.assertRefused(Errno.EISDIR, () -> volume.rename("/other", "/empty"));
      Images.assertRefused(Errno.ENOTDIR, () -> volume.rename("/empty", "/other"));
      Images.assertRefused(Errno.ENOTEMPTY, () -> volume.rename("/empty", "/dir"));
      Images.assertRefused(Errno.EINVAL, () -> volume.rename("/dir", "/dir/inside"));
      volume.rename("/dir", "/empty");
      volume.rename("/empty/file", "/other");

      assertArrayEquals(HELLO, Images.read(volume, "/other"));
      assertEquals(Optional.empty(), volume.status("/dir"));
    }

    @Test
    void whatAFileGrowsByReadsAsZeros() throws IOException {
      volume.truncate("/dir/file", 2);
      volume.write("/dir/file", 9000, ByteBuffer.wrap(HELLO));

      assertEquals(
          "he" + "\0".repeat(8998) + "hello", new String(Images.read(volume, "/dir/file"), UTF_8));
    }

    @Test
    void extentsLeadToTheContent() throws IOException {
      volume.createFile("/zip", 0644);
      byte[] content = Images.randomBytes(2, 3 * 8192);
      for (int at = 0; at < content.length; at += 8192) {
        volume.write("/zip", at, ByteBuffer.wrap(content, at, 8192));
        Images.put(volume, "/between" + at, HELLO);
      }

      ByteArrayOutputStream found = new ByteArrayOutputStream();
      volume
          .extents("/zip")
          .forEach(extent -> found.write(image, (int) extent.position(), (int) extent.length()));

      assertEquals(3, volume.extents("/zip").size());
      assertArrayEquals(content, found.toByteArray());
    }

    @Test
    void aWriteThatDoesNotFitChangesNothingAndDeletingMakesRoom() throws IOException {
      Usage empty = volume.usage();
      ByteBuffer most = ByteBuffer.allocate((int) empty.freeBytes() - 8192);
      Images.put(volume, "/filler", most.array());
      byte[] full = image.clone();

      Images.assertRefused(Errno.ENOSPC, () -> volume.write("/dir/file", 0, most));
      assertArrayEquals(full, image);

      volume.delete("/filler");
      assertEquals(empty, volume.usage());
      volume.write("/dir/file", 0, most);
      assertFalse(most.hasRemaining());
    }

    @Test
    void aProcessThatDiesBeforeTheCommitLeavesTheOldFile() throws IOException {
      BlockDevice dying =
          new ForwardingDevice(new MemoryDevice(image)) {
            @Override
            public void writeAtomically(List<Write> writes) throws IOException {
              throw new IOException("killed");
            }
          };
      FileSystem doomed = FileSystems.open(dying, Images.CLOCK);

      assertThrows(
          IOException.class,
          () -> doomed.write("/dir/file", 1, ByteBuffer.wrap(Images.randomBytes(3, 50_000))));

      FileSystem reopened = FileSystems.open(new MemoryDevice(image), Images.CLOCK);
      assertArrayEquals(HELLO, Images.read(reopened, "/dir/file"));
      assertEquals(volume.usage(), reopened.usage());
    }
  }
}
