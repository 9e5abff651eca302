package org.recoveryworkbench.storage.internal.ext4;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.core.internal.Sizes.GIB;
import static org.recoveryworkbench.core.internal.Sizes.MIB;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.ForwardingDevice;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.storage.internal.fs.Tuning;
import org.recoveryworkbench.storage.internal.fs.VolumeException;
import org.recoveryworkbench.storage.internal.layer.Overlay;
import org.recoveryworkbench.storage.internal.vfs.Units;
import org.recoveryworkbench.testing.HostTool;

/** Structures that random operations do not reach, made or judged by e2fsprogs. */
class Ext4Test {
  /** Works on an open volume. */
  private interface Session {
    void run(FileSystem volume) throws IOException;
  }

  @TempDir Path folder;
  private Path image;
  private Path tree;

  @BeforeEach
  void nameFiles() throws IOException {
    image = folder.resolve("image");
    tree = Files.createDirectory(folder.resolve("tree"));
  }

  private void mke2fs(String options, String size) throws Exception {
    Images.mke2fs(image, options + " -d " + tree, size);
  }

  /** Runs a session, after which e2fsck must be content. */
  private void use(Session session) throws Exception {
    try (HostFile device = HostFile.openForWriting(image)) {
      session.run(FileSystems.open(device, Images.CLOCK));
    }
    Images.assertCleanExt4(image);
  }

  private static String longName(int number) {
    return "é" + number + "-".repeat(200 + number % 40);
  }

  @ParameterizedTest
  @CsvSource({"half_md4, 1", "half_md4, 2", "tea, 1", "tea, 2", "legacy, 1", "legacy, 2"})
  void addsToAHashedDirectoryUntilItsIndexHasTwoLevels(String hash, int signedness)
      throws Exception {
    Path app = Files.createDirectory(tree.resolve("app"));
    for (int i = 0; i < 100; i++) {
      Files.createFile(app.resolve("old" + i));
    }
    mke2fs("-t ext4 -b 1024 -N 2000", "8M");
    Images.changeWithDebugfs(image, "ssv def_hash_version " + hash, "ssv flags " + signedness);
    HostTool.named("e2fsck").run("-fyD", image);

    use(
        volume -> {
          for (int i = 0; i < 900; i++) {
            volume.createFile("/app/" + longName(i), 0644);
          }
          volume.delete("/app/old7");
          volume.rename("/app", "/lost+found/app");
        });

    assertTrue(Images.debugfs(image, "htree /lost+found/app").contains("Indirect levels: 1"));
    use(volume -> assertEquals(999, volume.list("/lost+found/app").size()));
  }

  @Test
  void anExtentTreeGrowsTwoLevelsDeepAndShrinksAgain() throws Exception {
    mke2fs("-t ext4 -b 1024", "8M");
    byte[] expected = new byte[500 * 2048 - 2047];

    use(
        volume -> {
          volume.createFile("/holes", 0644);
          for (int at = expected.length - 1; at >= 0; at -= 2048) {
            expected[at] = 1;
            volume.write("/holes", at, ByteBuffer.wrap(new byte[] {1}));
          }
          assertArrayEquals(expected, Images.read(volume, "/holes"));
        });
    assertTrue(Images.debugfs(image, "stat /holes").contains("(ETB1)"));

    use(volume -> volume.truncate("/holes", 2049));
    assertTrue(Images.debugfs(image, "stat /holes").contains("Blockcount: 4"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ext4", "ext2"})
  void offsetsHave64Bits(String type) throws Exception {
    mke2fs("-b 1024 -O ^large_file -t " + type, "8M");

    use(
        volume -> {
          volume.createFile("/huge", 0644);
          volume.write("/huge", 5 * GIB, ByteBuffer.wrap(new byte[] {7}));
          assertArrayEquals(new byte[] {0, 7}, volume.content("/huge").readBytes(5 * GIB - 1, 2));
        });

    assertTrue(Images.debugfs(image, "stat /huge").contains("Size: 5368709121"));
    use(volume -> volume.delete("/huge"));
  }

  @Test
  void reservedBlocksReadAsZerosUntilTheyAreWritten() throws Exception {
    Files.write(tree.resolve("junk"), Images.randomBytes(1, 40960));
    mke2fs("-t ext4 -b 4096", "8M");
    Images.changeWithDebugfs(
        image, "rm junk", "write /dev/null file", "fallocate file 0 9", "sif file size 40960");
    byte[] expected = new byte[40960];
    expected[20000] = 1;

    use(
        volume -> {
          volume.write("/file", 20000, ByteBuffer.wrap(new byte[] {1}));
          assertArrayEquals(expected, Images.read(volume, "/file"));
        });
  }

  @Test
  void aFileLivesUntilItsLastHardLinkGoes() throws Exception {
    Files.createLink(tree.resolve("second"), Files.writeString(tree.resolve("first"), "shared"));
    mke2fs("-t ext4", "4M");

    use(
        volume -> {
          volume.delete("/first");
          assertEquals("shared", new String(Images.read(volume, "/second"), UTF_8));
        });
    use(volume -> volume.delete("/second"));
  }

  @Test
  void changingASharedBlockOfAttributesLeavesTheOtherFilesAlone() throws Exception {
    for (String name : List.of("a", "b", "c")) {
      Files.createFile(tree.resolve(name));
    }
    mke2fs("-t ext4 -I 128 -b 1024 -O ^metadata_csum", "4M");
    Images.changeWithDebugfs(image, "ea_set a security.selinux old");
    String block = Images.debugfs(image, "stat a").replaceAll("(?s).*File ACL: (\\d+).*", "$1");
    Images.changeWithDebugfs(
        image,
        "sif b file_acl " + block,
        "sif b blocks 2",
        "sif c file_acl " + block,
        "sif c blocks 2",
        "zap_block -o 4 -l 1 -p 3 " + block);

    use(
        volume -> {
          volume.setAttribute("/a", "security.selinux", "new".getBytes(UTF_8));
          volume.delete("/b");
        });

    assertTrue(Images.debugfs(image, "ea_list a").contains("= \"new\""));
    assertTrue(Images.debugfs(image, "ea_list c").contains("= \"old\""));
  }

  @Test
  void inlineDataIsReadAndMovesOutWhenItChanges() throws Exception {
    String text = "0123456789".repeat(10);
    Files.writeString(Files.createDirectory(tree.resolve("etc")).resolve("hosts"), text);
    Files.createSymbolicLink(
        Files.createDirectory(tree.resolve("bin")).resolve("sh"), Path.of(text));
    mke2fs("-t ext4 -O inline_data", "4M");

    use(
        volume -> {
          assertEquals(text, volume.readLink("/bin/sh"));
          assertEquals(Map.of(), volume.attributes("/etc/hosts"));
          volume.setAttribute("/etc/hosts", "security.selinux", new byte[30]);
        });
    use(
        volume -> {
          volume.write("/etc/hosts", 100, ByteBuffer.wrap(new byte[] {'!'}));
          volume.rename("/bin", "/etc/bin");
          volume.delete("/etc/bin/sh");
        });

    assertTrue(Images.debugfs(image, "cat /etc/hosts").contains(text + "!"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shared_blocks", "bigalloc"})
  void someImagesCanOnlyBeRead(String feature) throws Exception {
    Files.writeString(tree.resolve("build.prop"), "ro.a=b");
    Files.createSymbolicLink(tree.resolve("link"), Path.of("build.prop"));
    mke2fs("-t ext4 -b 4096" + (feature.equals("bigalloc") ? " -O bigalloc" : ""), "16M");
    Images.changeWithDebugfs(image, "feature " + feature);

    use(
        volume -> {
          assertEquals(
              "ro.a=b", new String(Images.read(volume, "/" + volume.readLink("/link")), UTF_8));
          assertFalse(volume.isWritable());
          assertTrue(
              Images.assertRefused(Errno.EROFS, () -> volume.delete("/link"))
                  .detail()
                  .contains(feature));
        });
  }

  @Test
  void theFirstChangeTurnsQuotasOff() throws Exception {
    Images.mke2fs(image, "-t ext4 -O quota,project", "8M");

    use(volume -> Images.put(volume, "/update.zip", new byte[100_000]));

    assertFalse(Images.debugfs(image, "feature").contains("quota"));
  }

  @Test
  void runsOutOfInodesBeforeBlocks() throws Exception {
    mke2fs("-t ext4 -b 4096 -N 16", "8M");

    use(
        volume -> {
          for (int i = 11; i < 16; i++) {
            volume.createFile("/" + i, 0644);
          }
          assertEquals(
              "all 16 inodes are in use",
              Images.assertRefused(Errno.ENOSPC, () -> volume.createFile("/more", 0644)).detail());
        });
  }

  @Test
  void aMountIsCountedInTheSuperblock() throws Exception {
    mke2fs("-t ext4", "4M");

    try (HostFile device = HostFile.openForWriting(image)) {
      FileSystems.recordMount(device, Images.CLOCK);
    }

    Images.assertCleanExt4(image);
    String stats = Images.debugfs(image, "stats -h");
    assertTrue(
        stats.matches("(?s).*Last mount time: +\\w+ Feb +\\d [\\d:]+ 2020.*Mount count: +1\n.*"),
        stats);
  }

  @ParameterizedTest
  @CsvSource({
    "'-O ^64bit,^metadata_csum', jo",
    "-O ^metadata_csum, jo",
    "-O 64bit, jo -c -v 2",
    "-O 64bit, jo -c -v 3"
  })
  void theJournalOfADumpIsReplayedButNotWrittenUntilAChange(String features, String open)
      throws Exception {
    Files.writeString(tree.resolve("log"), "o".repeat(3072));
    mke2fs("-t ext4 -b 1024 " + features, "8M");
    List<String> blocks =
        List.of(
            Images.debugfs(image, "blocks log").replaceAll("(?s).*log\n", "").strip().split(" "));
    byte[] logged = ByteBuffer.wrap(Images.randomBytes(1, 2048)).putInt(0xC03B3998).array();
    Path data = Files.write(folder.resolve("data"), logged);
    Images.changeWithDebugfs(
        image,
        open,
        "jw -b %s,%s %s".formatted(blocks.get(0), blocks.get(1), data),
        "jw -r " + blocks.get(1),
        "jw -c -b %s %s".formatted(blocks.get(2), data),
        "jc");
    byte[] dump = Files.readAllBytes(image);
    byte[] expected = Files.readAllBytes(tree.resolve("log"));
    System.arraycopy(logged, 0, expected, 0, 1024);

    assertArrayEquals(
        expected, Images.read(FileSystems.open(new MemoryDevice(dump), Images.CLOCK), "/log"));
    assertArrayEquals(Files.readAllBytes(image), dump);

    use(volume -> volume.createFile("/new", 0644));
    assertFalse(Images.debugfs(image, "feature").contains("needs_recovery"));
    use(volume -> assertArrayEquals(expected, Images.read(volume, "/log")));
  }

  @ParameterizedTest
  @CsvSource({
    "-t ext4 -b 4096, 20",
    "-t ext4 -b 4096, 1100",
    "-t ext4 -b 1024, 300",
    "-t ext2 -b 1024, 41",
    "-t ext4 -b 4096 -O ^resize_inode, 129"
  })
  void growsToTheSizeThatResize2fsGives(String options, long mebibytes) throws Exception {
    Files.write(tree.resolve("kept"), Images.randomBytes(1, 100_000));
    mke2fs(options, "12M");
    Path reference = Files.copy(image, folder.resolve("reference"));
    HostTool.named("resize2fs").check(reference, mebibytes + "M");
    Path partition = folder.resolve("partition");

    try (HostFile device = HostFile.create(partition, mebibytes * MIB)) {
      device.write(0, Files.readAllBytes(image));
      FileSystems.grow(device, device.size(), Images.CLOCK);
    }

    image = partition;
    String count = "(?s).*\nInode count: +(\\d+)\nBlock count: +(\\d+).*";
    assertEquals(
        Images.debugfs(reference, "stats -h").replaceAll(count, "$1 $2"),
        Images.debugfs(image, "stats -h").replaceAll(count, "$1 $2"));
    use(
        volume -> {
          Images.put(volume, "/more", new byte[13 << 20]);
          assertArrayEquals(Images.randomBytes(1, 100_000), Images.read(volume, "/kept"));
        });
  }

  @Test
  void formattingWritesFewBlocksAtAnySize() throws IOException {
    try (Overlay device = Overlay.blank(2 * GIB)) {
      long[] written = {0};
      BlockDevice counting =
          new ForwardingDevice(device) {
            @Override
            public void write(long position, ByteBuffer from) throws IOException {
              written[0] += Units.count(from.remaining(), BLOCK_SIZE);
              super.write(position, from);
            }
          };

      FileSystem volume = Images.format(counting, "ext4");

      assertTrue(written[0] <= 25, written[0] + " blocks");
      assertTrue(volume.usage().freeBytes() > 1900 * MIB);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sif dir/file block[5] 999999 | uses block 999999, but there are 4096",
        "sif dir/file block[0] 0 | the extent tree of inode 13 is malformed",
        "sif dir/file links_count 0 | inode 13 is deleted or malformed",
        "sif dir/file file_acl 2 | block 2 does not hold the attributes of an inode",
        "zap_block -f dir -o 4 -l 1 -p 0 0 | a block of directory inode 12 has a wrong checksum",
        "ln dir dir/loop | a directory has two names"
      })
  void damageIsNamed(String command, String detail) throws Exception {
    Files.writeString(Files.createDirectory(tree.resolve("dir")).resolve("file"), "x");
    mke2fs("-t ext4 -b 1024", "4M");
    Images.changeWithDebugfs(image, command);
    FileSystem volume = FileSystems.open(new MemoryDevice(Files.readAllBytes(image)), Images.CLOCK);

    VolumeException refusal =
        Images.assertRefused(
            Errno.EUCLEAN,
            () -> {
              volume.content("/dir/file");
              volume.attributes("/dir/file");
              volume.status("/dir/loop");
            });

    assertTrue(refusal.detail().contains(detail), refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"metadata_csum", "^metadata_csum,uninit_bg", "^metadata_csum,^uninit_bg"})
  void tuningKeepsEveryChecksumRight(String features) throws Exception {
    Files.writeString(tree.resolve("kept"), "x");
    mke2fs("-t ext4 -b 1024 -O " + features, "20M");
    UUID uuid = UUID.fromString("01234567-89ab-cdef-0123-456789abcdef");

    try (HostFile device = HostFile.openForWriting(image)) {
      FileSystems.tune(
          device,
          new Tuning(
              Optional.of("a label that is too long"),
              Optional.of(uuid),
              OptionalInt.of(3),
              OptionalInt.of(0)),
          Images.CLOCK);
    }

    use(volume -> volume.delete("/kept"));
    String stats = Images.debugfs(image, "stats -h").replaceAll(" +", " ");
    for (String line :
        List.of("name: a label that is \n", "UUID: " + uuid, "Mount count: 3", "mount count: -1")) {
      assertTrue(stats.contains(line), stats);
    }
  }
}
