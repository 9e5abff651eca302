package org.recoveryworkbench.storage.internal.sparse;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.testing.HostTool;

/** Sparse images expand to what img2simg was given, and to what simg2img makes of them. */
public class SparseImageTest {
  private static final int BLOCK = 16;

  @TempDir Path folder;

  /** Returns four blocks of 16 bytes: raw, don't care, a fill, then a checksum and zeros. */
  public static byte[] everyKindOfChunk() {
    ByteBuffer out =
        ByteBuffer.allocate(28 + 5 * 12 + BLOCK + 3 * 4).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(0xED26FF3A).putInt(1).putShort((short) 28).putShort((short) 12);
    out.putInt(BLOCK).putInt(4).putInt(5).putInt(0);
    out.putInt(0xCAC1).putInt(1).putInt(12 + BLOCK).put("0123456789abcdef".getBytes(US_ASCII));
    out.putInt(0xCAC3).putInt(1).putInt(12);
    out.putInt(0xCAC2).putInt(1).putInt(16).put("wxyz".getBytes(US_ASCII));
    out.putInt(0xCAC4).putInt(0).putInt(16).putInt(0);
    out.putInt(0xCAC2).putInt(1).putInt(16).putInt(0);
    return out.array();
  }

  @ParameterizedTest
  @ValueSource(ints = {1024, 4096, 16384})
  void expandsWhatImg2simgMade(int blockSize) throws Exception {
    Random random = new Random(blockSize);
    ByteBuffer raw = ByteBuffer.allocate(200 * blockSize);
    while (raw.hasRemaining()) {
      int kind = random.nextInt(3);
      int pattern = kind == 0 ? 0 : random.nextInt();
      for (int i = 0; i < blockSize / 4; i++) {
        raw.putInt(kind == 2 ? random.nextInt() : pattern);
      }
    }
    Path sparse = folder.resolve("sparse");
    HostTool.named("img2simg")
        .check(Files.write(folder.resolve("raw"), raw.array()), sparse, blockSize);

    SparseImage image = SparseImage.open(ByteSource.of(Files.readAllBytes(sparse)));

    byte[] flashed = Images.randomBytes(1, raw.capacity());
    image.writeTo(new MemoryDevice(flashed));
    assertArrayEquals(raw.array(), flashed);
    for (int i = 0; i < 100; i++) {
      int from = random.nextInt(flashed.length - 50_000);
      int length = random.nextInt(50_000);
      assertArrayEquals(
          Arrays.copyOfRange(flashed, from, from + length), image.readBytes(from, length));
    }
  }

  @Test
  void readsEveryKindOfChunkAsSimg2imgDoes() throws Exception {
    Path raw = folder.resolve("raw");
    HostTool.named("simg2img")
        .check(Files.write(folder.resolve("sparse"), everyKindOfChunk()), raw);

    ByteSource image = SparseImage.expand(ByteSource.of(everyKindOfChunk()));

    assertArrayEquals(Files.readAllBytes(raw), image.stream().readAllBytes());
  }

  @Test
  void flashingLeavesTheBlocksThatItDoesNotCareAbout() throws IOException {
    byte[] partition = "-".repeat(4 * BLOCK).getBytes(US_ASCII);

    SparseImage.open(ByteSource.of(everyKindOfChunk())).writeTo(new MemoryDevice(partition));

    assertEquals(
        "0123456789abcdef" + "-".repeat(BLOCK) + "wxyz".repeat(4) + "\0".repeat(BLOCK),
        new String(partition, US_ASCII));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 | 2 | its version is 2, not 1",
        "12 | 6 | its block size is 6",
        "16 | 9 | its chunks hold 4 blocks, and its header says 9",
        "16 | 2 | chunk 3 ends past the image",
        "20 | 6 | it is cut short before chunk 6",
        "23 | 1 | it has more than 1000000 chunks",
        "28 | 9 | chunk 1 has the unknown type 0xca09",
        "36 | 20 | chunk 1 has 8 bytes, not 16"
      })
  void namesTheDamage(int offset, byte value, String cause) {
    byte[] file = everyKindOfChunk();
    file[offset] = value;

    InputException refusal =
        assertThrows(InputException.class, () -> SparseImage.open(ByteSource.of(file)));

    assertEquals("The sparse image cannot be read: " + cause + ".", refusal.getMessage());
  }
}
