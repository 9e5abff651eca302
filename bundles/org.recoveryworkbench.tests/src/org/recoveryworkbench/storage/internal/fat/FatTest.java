package org.recoveryworkbench.storage.internal.fat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus.Kind;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.storage.internal.fs.RandomSession;
import org.recoveryworkbench.storage.internal.fs.RandomSession.Node;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.testing.HostTool;

/** What we write, fsck.vfat accepts and mtools reads; and the other way round. */
class FatTest {
  private static final int STEPS = 700;
  private static final int SEEDS = Integer.getInteger("rwb.seeds", 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"256K, 12", "8191K, 12", "8M, 16", "511M, 16", "512M, 32", "20G, 32"})
  void randomOperationsOnOurOwnVolumes(String size, int bits) throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Path image = Files.createTempDirectory(folder, "").resolve("image");
      Images.create(image, "vfat", Sizes.parse(size));
      assertTrue(HostTool.named("fsck.vfat").check("-nv", image).contains(bits + " bit entries"));
      exercise(image, size.hashCode() + seed);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-F 12 -s 1 -r 16, 2000",
    "-F 16 -f 1 -n LABEL, 16384",
    "-F 32 -s 1, 40000",
    "-S 4096 -s 2, 16384"
  })
  void randomOperationsOnVolumesOfMkfs(String options, int kibibytes) throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      exercise(mkfs(options, kibibytes), options.hashCode() + seed);
    }
  }

  @Test
  void readsWhatMtoolsWrote() throws Exception {
    Path image = mkfs("-n CARD", 4096);
    Path tree = Files.createDirectory(folder.resolve("My Card"));
    List<String> names =
        List.of(
            ".nomedia", "README", "UPDATE.zip", "a rather long name of a package.zip", "boot.img");
    for (String name : names) {
      Files.write(tree.resolve(name), Images.randomBytes(name.hashCode(), 1000 * name.length()));
    }
    HostTool.named("mcopy").check("-s", "-i", image, tree, "::");

    FileSystem card = FileSystems.open(new MemoryDevice(Files.readAllBytes(image)), Images.CLOCK);

    assertEquals(List.of("My Card"), card.list("/"));
    assertEquals(names, card.list("/My Card"));
    for (String name : names) {
      assertArrayEquals(
          Files.readAllBytes(tree.resolve(name)), Images.read(card, "/My Card/" + name));
    }
  }

  @Test
  void aFileAnswersToAnyCaseAndToItsShortName() throws IOException {
    FileSystem card = Images.format(new MemoryDevice(new byte[1 << 20]), "vfat");
    card.createFile("/Über Update.zip.", 0);

    assertEquals(List.of("Über Update.zip"), card.list("/"));
    Images.assertRefused(Errno.EEXIST, () -> card.createFile("/über UPDATE.ZIP", 0));
    card.delete("/_berup~1.zip");
    assertEquals(List.of(), card.list("/"));
  }

  @Test
  void refusesWhatFatCannotKeep() throws IOException {
    FileSystem card = Images.format(new MemoryDevice(new byte[1 << 20]), "vfat");
    card.createFile("/a", 0600);

    Images.assertRefused(Errno.EINVAL, () -> card.createFile("/a:b", 0));
    Images.assertRefused(Errno.EPERM, () -> card.createLink("/link", "a"));
    Images.assertRefused(Errno.EPERM, () -> card.setOwner("/a", 1000, 1000));
    Images.assertRefused(Errno.EPERM, () -> card.setMode("/a", 04755));
    Images.assertRefused(
        Errno.EOPNOTSUPP, () -> card.setAttribute("/a", "security.selinux", new byte[1]));
    Images.assertRefused(Errno.EFBIG, () -> card.truncate("/a", 1L << 32));
  }

  @Test
  void theFixedRootDirectoryFillsUp() throws IOException {
    FileSystem card = Images.format(new MemoryDevice(new byte[1 << 20]), "vfat");
    for (int i = 0; i < 512; i++) {
      card.createFile("/" + i, 0);
    }

    Images.assertRefused(Errno.ENOSPC, () -> card.createDirectory("/MORE", 0));
    assertEquals(card.usage().totalBytes(), card.usage().freeBytes());
  }

  @Test
  void aChainThatLoopsIsDamage() throws IOException {
    byte[] image = new byte[8 << 20];
    Images.put(Images.format(new MemoryDevice(image), "vfat"), "/A", new byte[1000]);
    new Struct(image).put16(512 + 3 * 2, 2);

    FileSystem card = FileSystems.open(new MemoryDevice(image), Images.CLOCK);

    Images.assertRefused(Errno.EUCLEAN, () -> card.content("/A"));
  }

  private Path mkfs(String options, int kibibytes) throws Exception {
    Path image = Files.createTempDirectory(folder, "").resolve("image");
    List<Object> arguments = new ArrayList<>(List.of(options.split(" ")));
    arguments.addAll(List.of("-C", image, kibibytes));
    HostTool.named("mkfs.vfat").check(arguments.toArray());
    return image;
  }

  private static void exercise(Path image, long seed) throws Exception {
    try (HostFile device = HostFile.openForWriting(image)) {
      FileSystem volume = FileSystems.open(device, Images.CLOCK);
      volume.usage();
      RandomSession session = new RandomSession(volume, seed);
      session.run(STEPS);

      String verdict = HostTool.named("fsck.vfat").check("-n", image);
      assertEquals(2, verdict.lines().count(), verdict);
      FileSystem reopened = FileSystems.open(device, Images.CLOCK);
      session.assertShownBy(volume);
      session.assertShownBy(reopened);
      assertEquals(reopened.usage(), volume.usage());
      assertShownByMtools(session, image);
    }
  }

  private static void assertShownByMtools(RandomSession session, Path image) throws Exception {
    Path dump = Files.createDirectory(image.resolveSibling("dump"));
    // mtools takes a chain into a volume's last cluster for damage, even where it made that itself.
    HostTool.named("env")
        .check(
            "MTOOLS_SKIP_CHECK=1",
            HostTool.named("mcopy").executable(),
            "-s",
            "-i",
            image,
            "::" + RandomSession.TOP,
            dump);
    for (Map.Entry<String, Node> entry : session.model().entrySet()) {
      Path copy = Path.of(dump + entry.getKey());
      if (entry.getValue().kind == Kind.FILE) {
        assertArrayEquals(entry.getValue().content, Files.readAllBytes(copy), entry.getKey());
      } else {
        assertEquals(session.children(entry.getKey()), Folders.names(copy));
      }
    }
  }
}
