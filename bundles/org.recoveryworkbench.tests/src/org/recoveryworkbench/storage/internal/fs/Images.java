package org.recoveryworkbench.storage.internal.fs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.function.Executable;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.testing.HostTool;

/** Images in host files, and what the host's tools make of them. */
public final class Images {
  public static final Clock CLOCK =
      Clock.fixed(Instant.parse("2020-02-02T10:00:00Z"), ZoneOffset.UTC);

  private static final String UUID = "00112233-4455-6677-8899-aabbccddeeff";
  private static final String FIXED_TIME =
      "E2FSPROGS_FAKE_TIME=" + CLOCK.instant().getEpochSecond();

  private Images() {}

  public static FileSystem format(BlockDevice device, String type) throws IOException {
    FileSystems.format(device, type, device.size(), CLOCK);
    return FileSystems.open(device, CLOCK);
  }

  /** Makes an image file with an empty volume, without reading through its holes to erase them. */
  public static Path create(Path image, String type, long size) throws IOException {
    try (HostFile file = HostFile.create(image, size)) {
      BlockDevice blank =
          new ForwardingDevice(file) {
            @Override
            public void zero(long position, long length) {
              // A new file is zeros already.
            }
          };
      assertEquals(type, format(blank, type).type());
    }
    return image;
  }

  /** Runs mke2fs with options that are separated by blanks. They give the same image every time. */
  public static Path mke2fs(Path image, String options, String size) throws Exception {
    // mke2fs obeys only its last -E.
    String seeded =
        options.contains("-E ")
            ? options.replace("-E ", "-E hash_seed=" + UUID + ",")
            : options + " -E hash_seed=" + UUID;
    List<Object> arguments =
        new ArrayList<>(List.of(FIXED_TIME, HostTool.named("mke2fs").executable()));
    arguments.addAll(List.of(("-q -F -U " + UUID + " " + seeded).split(" ")));
    arguments.addAll(List.of(image, size));
    HostTool.named("env").check(arguments.toArray());
    return image;
  }

  /** Asserts that e2fsck has no complaint, not even one that leaves its status at zero. */
  public static void assertCleanExt4(Path image) throws Exception {
    String output = HostTool.named("e2fsck").check("-fn", image);
    assertFalse(output.contains("? no"), output);
  }

  public static String debugfs(Path image, String... commands) throws Exception {
    return HostTool.named("debugfs").check("-f", script(image, commands), image);
  }

  public static void changeWithDebugfs(Path image, String... commands) throws Exception {
    HostTool.named("env")
        .check(
            FIXED_TIME,
            HostTool.named("debugfs").executable(),
            "-w",
            "-f",
            script(image, commands),
            image);
  }

  private static Path script(Path image, String... commands) throws IOException {
    return Files.write(image.resolveSibling("commands"), List.of(commands));
  }

  public static void put(FileSystem volume, String path, byte[] content) throws IOException {
    volume.createFile(path, 0644);
    volume.write(path, 0, ByteBuffer.wrap(content));
  }

  public static byte[] read(FileSystem volume, String path) throws IOException {
    return volume.content(path).stream().readAllBytes();
  }

  public static byte[] randomBytes(long seed, int length) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  public static VolumeException assertRefused(Errno expected, Executable operation) {
    VolumeException refusal = assertThrows(VolumeException.class, operation);
    assertEquals(expected, refusal.errno(), refusal.getMessage());
    return refusal;
  }
}
