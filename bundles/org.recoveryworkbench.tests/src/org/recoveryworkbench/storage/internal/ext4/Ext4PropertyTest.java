package org.recoveryworkbench.storage.internal.ext4;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.fs.FileStatus.Kind;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.storage.internal.fs.RandomSession;
import org.recoveryworkbench.storage.internal.fs.RandomSession.Node;

/** After any sequence of operations, e2fsck is content and debugfs sees what we see. */
class Ext4PropertyTest {
  private static final int STEPS = 900;
  private static final int SEEDS = Integer.getInteger("rwb.seeds", 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"ext4, 1M", "ext4, 16M", "ext4, 3G", "ext3, 200M", "ext2, 2M"})
  void onOurOwnVolumes(String type, String size) throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Path image = Files.createTempDirectory(folder, "").resolve("image");
      Images.create(image, type, Sizes.parse(size));
      Images.assertCleanExt4(image);
      exercise(image, size.hashCode() + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-t ext4 -b 4096",
        "-t ext4 -b 1024 -g 1024 -N 512 -O metadata_csum_seed",
        "-t ext4 -b 2048 -g 2048 -N 512 -O ^metadata_csum,^flex_bg,uninit_bg -E lazy_itable_init=1",
        "-t ext4 -b 1024 -g 256 -N 1024 -O meta_bg,^resize_inode,^has_journal,^flex_bg",
        "-t ext4 -b 1024 -I 128 -O ^64bit",
        "-t ext4 -b 4096 -O inline_data",
        "-t ext4 -b 4096 -O ^metadata_csum,^64bit,^flex_bg,^dir_index,^huge_file,uninit_bg",
        "-t ext3 -b 1024",
        "-t ext2 -b 1024 -O ^filetype,^sparse_super,^resize_inode,^ext_attr -I 128"
      })
  void onVolumesOfMke2fs(String options) throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Path image = Files.createTempDirectory(folder, "").resolve("image");
      exercise(Images.mke2fs(image, options, "16M"), options.hashCode() + seed);
    }
  }

  private static void exercise(Path image, long seed) throws Exception {
    try (HostFile device = HostFile.openForWriting(image)) {
      FileSystem volume = FileSystems.open(device, Images.CLOCK);
      RandomSession session = new RandomSession(volume, seed);
      session.run(STEPS);
      Images.assertCleanExt4(image);
      session.assertShownBy(volume);
      session.assertShownBy(FileSystems.open(device, Images.CLOCK));
      assertShownByDebugfs(session, image);
    }
  }

  private static void assertShownByDebugfs(RandomSession session, Path image) throws Exception {
    Path dump = Files.createDirectory(image.resolveSibling("dump"));
    List<String> commands = new ArrayList<>();
    List<Executable> checks = new ArrayList<>();
    Set<String> expected = new TreeSet<>();
    session
        .model()
        .forEach(
            (path, node) -> {
              if (node.kind == Kind.DIRECTORY) {
                commands.add("ls -p " + path);
                session
                    .children(path)
                    .forEach(
                        name ->
                            expected.add(listing(name, session.model().get(path + "/" + name))));
              } else {
                Path copy = Path.of(dump + path);
                checks.add(() -> assertArrayEquals(node.content, contentOf(copy), path));
              }
              node.attributes.forEach(
                  (name, value) -> {
                    Path copy = dump.resolve("attribute" + commands.size());
                    commands.add("ea_get -f %s %s %s".formatted(copy, path, name));
                    checks.add(
                        () ->
                            assertArrayEquals(value, Files.readAllBytes(copy), path + " " + name));
                  });
            });
    commands.add("rdump " + RandomSession.TOP + " " + dump);
    Set<String> listed =
        Images.debugfs(image, commands.toArray(String[]::new))
            .lines()
            .filter(line -> line.matches("/[1-9]\\d*/.*") && !line.matches(".*/\\.\\.?//"))
            .map(line -> line.substring(line.indexOf('/', 1)))
            .collect(Collectors.toCollection(TreeSet::new));
    assertEquals(expected, listed);
    assertAll(checks);
  }

  /** Returns a line of {@code ls -p}, without the inode number. */
  private static String listing(String name, Node node) {
    int type = node.kind == Kind.FILE ? 0100000 : node.kind == Kind.LINK ? 0120000 : 040000;
    String size = node.kind == Kind.DIRECTORY ? "" : Integer.toString(node.content.length);
    return "/%06o/%d/%d/%s/%s/".formatted(type | node.mode, node.uid, node.gid, name, size);
  }

  private static byte[] contentOf(Path copy) throws IOException {
    return Files.isSymbolicLink(copy)
        ? Files.readSymbolicLink(copy).toString().getBytes(UTF_8)
        : Files.readAllBytes(copy);
  }
}
