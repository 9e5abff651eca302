package org.recoveryworkbench.ota.internal.block;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.storage.internal.block.ByteSource;

class TransferListTest {
  private static TransferList parse(String text) throws InputException {
    return TransferList.parse("a.transfer.list", text.getBytes(UTF_8));
  }

  private static TransferCommand command(int version, String line) throws InputException {
    return parse(version + (version == 1 ? "\n1\n" : "\n1\n0\n0\n") + line)
        .lines()
        .get(0)
        .command();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0",
        "2,1",
        "3,1,2,3",
        "2,1,2,3,4",
        "2,5,5",
        "2,6,5",
        "2,-1,5",
        "2,0,2147483648",
        "2,0,x",
        "2,0,1,"
      })
  void malformedRangeSetsAreRefused(String text) {
    assertThrows(InputException.class, () -> RangeSet.parse(text));
  }

  @Test
  void rangeSetsAgreeWithAListOfTheirBlocks() throws IOException {
    Random random = new Random(1);
    byte[] image = TestImages.image(random, 40);
    for (int round = 0; round < 200; round++) {
      int[] blocks =
          random
              .ints(1 + random.nextInt(6), 0, 37)
              .flatMap(start -> IntStream.range(start, start + 3))
              .toArray();
      RangeSet set = RangeSet.parse(RangeSet.ofBlocks(blocks).toString());
      ByteArrayOutputStream joined = new ByteArrayOutputStream();
      Arrays.stream(blocks).forEach(block -> joined.write(image, block * BLOCK_SIZE, BLOCK_SIZE));
      int from = random.nextInt(joined.size());
      int probe = random.nextInt(40);

      assertArrayEquals(
          Arrays.copyOfRange(joined.toByteArray(), from, joined.size()),
          set.select(ByteSource.of(image)).readBytes(from, joined.size() - from));
      assertEquals(
          Arrays.stream(blocks).anyMatch(block -> block == probe),
          set.overlaps(RangeSet.ofBlocks(probe)));
    }
  }

  @Test
  void aRangePastTheEndIsRefusedBeforeAnyRead() {
    assertThrows(
        InputException.class,
        () -> RangeSet.of(1, 3).select(ByteSource.of(new byte[2 * BLOCK_SIZE])));
  }

  @Test
  void version1NamesTheSourceFirst() throws InputException {
    TransferCommand.Move move = (TransferCommand.Move) command(1, "move 2,0,2 2,8,10");

    assertEquals(RangeSet.of(0, 2), move.source().ranges());
    assertEquals(RangeSet.of(8, 10), move.target());
  }

  @Test
  void aSourceMixesBlocksAndStashes() throws InputException {
    TransferCommand.Diff diff =
        (TransferCommand.Diff) command(4, "imgdiff 7 9 aa bb 2,0,1 3 2,20,22 4,0,1,2,3 cc:2,1,2");

    assertEquals(
        new TransferCommand.Source(
            Optional.of("aa"),
            3,
            RangeSet.of(20, 22),
            RangeSet.ofBlocks(0, 2),
            List.of(new TransferCommand.StashUse("cc", RangeSet.of(1, 2)))),
        diff.source());
    assertEquals(Optional.of("bb"), diff.targetHash());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new",
        "new 2,4,4",
        "move aa 2,0,1 1 2,0,2",
        "move aa 2,0,1 1 - bb:2,1,2",
        "bsdiff x 1 a b 2,0,1 1 2,0,1"
      })
  void aBadCommandIsKeptForItsTurn(String line) throws InputException {
    assertInstanceOf(TransferCommand.Malformed.class, command(4, line));
  }

  @Test
  void emptyLinesCountForTheIndexOfLastCommand() throws InputException {
    TransferList.Line line = parse("3\n1\n0\n0\n\nzero 2,0,1\n").lines().get(0);

    assertEquals(List.of(6, 1), List.of(line.number(), line.index()));
  }

  @Test
  void crlfIsReadButObjectedTo() throws InputException {
    TransferList list = parse("4\r\n1\r\n0\r\n0\r\nnew 2,0,3\r\n");

    assertEquals(3, list.newBlocks());
    assertTrue(list.objection(Release.V9).orElseThrow().contains("CRLF"));
  }

  @ParameterizedTest
  @CsvSource({
    "1, V7_1, true",
    "1, V8_0, false",
    "2, V5_0, false",
    "3, V6, true",
    "4, V6, false",
    "4, V11, true"
  })
  void releasesAcceptTheirVersions(int version, Release release, boolean accepted)
      throws InputException {
    assertEquals(
        accepted,
        parse(version + "\n0\n" + (version == 1 ? "" : "0\n0\n")).objection(release).isEmpty());
  }
}
