package org.recoveryworkbench.ota.internal.block;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.JoinedSource;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;

/** The expected hashes are those of {@code veritysetup format --no-superblock}, version 2.6.1. */
class VerityTest {
  private static final int BLOCKS = 300;

  /** Block N is the SHA-256 of the decimal N, repeated. */
  private static byte[] data() {
    ByteBuffer data = ByteBuffer.allocate(BLOCKS * BLOCK_SIZE);
    for (int block = 0; block < BLOCKS; block++) {
      byte[] hash = Digest.SHA_256.of(Integer.toString(block).getBytes(UTF_8));
      for (int i = 0; i < BLOCK_SIZE / hash.length; i++) {
        data.put(hash);
      }
    }
    return data.array();
  }

  private static BlockDevice parity(Fec fec) throws IOException {
    BlockDevice parity = new MemoryDevice(new byte[(int) fec.parityBytes()]);
    fec.write(parity, Progress.NONE);
    return parity;
  }

  @ParameterizedTest
  @CsvSource({
    "sha256, 2, c8a1cc1718e50474a8767d2b1355ab970a93c203bb3283079dacdd0010f56e4d, 2d7483bd62e46f6d, a37b969822921efd",
    "sha1, 8, a6251794c9238eec5da1ae8ef379cb1393e7f5d3, 54c60c94b5fbccea, c98089cc40507b43"
  })
  void treeAndParityEqualThoseOfVeritysetup(
      String algorithm, int roots, String root, String treeHash, String parityHash)
      throws IOException {
    ByteSource data = ByteSource.of(data());
    BlockDevice tree = new MemoryDevice(new byte[(int) HashTree.blocksFor(BLOCKS) * BLOCK_SIZE]);

    byte[] found =
        HashTree.of(algorithm, HexFormat.of().parseHex("aabbccdd"))
            .write(data, tree, Progress.NONE);
    BlockDevice parity = parity(Fec.of(new JoinedSource(List.of(data, tree)), roots));

    assertEquals(root, HexFormat.of().formatHex(found));
    assertEquals(treeHash, Digest.SHA_256.hex(tree).substring(0, 16));
    assertEquals(parityHash, Digest.SHA_256.hex(parity).substring(0, 16));
  }

  @Test
  void aTreeThatHasNoRoomIsRefused() {
    BlockDevice small = new MemoryDevice(new byte[3 * BLOCK_SIZE]);

    assertThrows(
        InputException.class,
        () ->
            HashTree.of("sha256", new byte[0]).write(ByteSource.of(data()), small, Progress.NONE));
  }

  @Test
  void oneDamagedBlockOfEachRoundIsRepaired() throws IOException {
    byte[] good = TestImages.withErrorCorrection(data());
    byte[] partition = good.clone();
    Arrays.fill(partition, 7 * BLOCK_SIZE, 9 * BLOCK_SIZE, (byte) 0x55);

    FecRepair.Result result = repair(partition);

    assertEquals(new FecRepair.Result(RangeSet.of(7, 9), true), result);
    assertArrayEquals(good, partition);
  }

  @Test
  void moreDamageIsReportedAndLeftAlone() throws IOException {
    byte[] partition = TestImages.withErrorCorrection(data());
    System.arraycopy(TestImages.image(new Random(1), 8), 0, partition, 0, 8 * BLOCK_SIZE);

    assertEquals(new FecRepair.Result(RangeSet.EMPTY, false), repair(partition));
    assertTrue(FecRepair.find(new MemoryDevice(data())).isEmpty());
  }

  private static FecRepair.Result repair(byte[] partition) throws IOException {
    return FecRepair.find(new MemoryDevice(partition))
        .orElseThrow()
        .repair(RangeSet.of(0, 400), Progress.NONE);
  }
}
