package org.recoveryworkbench.ota.internal.payload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.ota.internal.block.Fec;
import org.recoveryworkbench.ota.internal.block.HashTree;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.testing.TestPackage;

class PayloadTest {
  private final Random random = new Random(1);
  private final byte[] before = TestImages.image(random, 8);
  private final byte[] after = TestImages.image(random, 8);

  private TestPayload everyOperation() throws IOException {
    return TestPayload.withEveryOperation("system", before, after, TestPackage.key());
  }

  /** Verifies and applies a payload whose properties describe it, and returns the partition. */
  private byte[] install(byte[] bytes) throws IOException {
    Payload payload = Payload.open(ByteSource.of(bytes));
    PayloadVerifier verifier =
        new PayloadVerifier(
            payload, PayloadProperties.of(payload), List.of(TestPackage.key().trustedKey()));
    verifier.checkMetadata();
    Manifest manifest = payload.readManifest();
    PartitionUpdate update = manifest.partitions().get(0);
    byte[] target = new byte[(int) update.after().size()];
    Arrays.fill(target, (byte) 0x55);
    PartitionWriter writer =
        new PartitionWriter(
            payload,
            update,
            ByteSource.of(before),
            new MemoryDevice(target),
            Strictness.OFFICIAL_BUILD);
    writer.applyOperations(Progress.NONE);
    verifier.checkContent(manifest, Progress.NONE);
    writer.writeVerity(Progress.NONE);
    writer.verify(Progress.NONE);
    return target;
  }

  private int errorOf(byte[] payload) {
    return assertThrows(PayloadException.class, () -> install(payload)).error().code();
  }

  @Test
  void everySupportedOperationGivesItsBlocks() throws IOException {
    assertArrayEquals(after, install(everyOperation().bytes()));
  }

  @Test
  void aLargeOperationIsStreamedAcrossItsExtents() throws IOException {
    byte[] large = new byte[2100 * BLOCK_SIZE];
    random.nextBytes(large);
    TestPayload payload = new TestPayload("system", new byte[0], large, TestPackage.key());

    assertArrayEquals(
        large,
        install(payload.add(Operation.Type.REPLACE, RangeSet.parse("4,1000,2100,0,1000")).bytes()));
  }

  @Test
  void eachPartOfThePayloadHasItsOwnErrorWhenAltered() throws IOException {
    byte[] payload = everyOperation().bytes();
    Payload parts = Payload.open(ByteSource.of(payload));
    int dataStart = parts.metadataSize() + parts.metadataSignatureSize();
    Map<Integer, Integer> codeByPosition =
        Map.of(
            0,
            21,
            11,
            44,
            12,
            32,
            40,
            26,
            dataStart - 20,
            26,
            dataStart,
            29,
            payload.length - 20,
            18);

    codeByPosition.forEach(
        (position, code) -> {
          byte[] altered = payload.clone();
          altered[position] ^= 1;
          assertEquals(code, errorOf(altered), "at " + position);
        });
    assertEquals(9, errorOf(Arrays.copyOf(payload, dataStart + 10)));
  }

  @Test
  void aWrongSourceIsError20WithBothHashes() throws IOException {
    byte[] payload = everyOperation().bytes();
    before[2 * BLOCK_SIZE]++;

    PayloadException e = assertThrows(PayloadException.class, () -> install(payload));

    assertEquals("20 (ErrorCode::kDownloadStateInitializationError)", e.error().toString());
    assertTrue(
        e.getMessage()
            .matches(
                "Operation 2 of system \\(SOURCE_COPY\\) expects source blocks 2,2,3 with SHA-256 \\w{64}, but found \\w{64}.*"),
        e.getMessage());
  }

  @Test
  void aResultWithAnotherHashIsError15() throws IOException {
    TestPayload payload = everyOperation();
    after[0]++;

    assertEquals(15, errorOf(payload.bytes()));
  }

  @Test
  void theDeviceComputesTheTreeAndThenTheParityOverIt() throws IOException {
    BlockDevice image = new MemoryDevice(after);
    RangeSet data = RangeSet.of(0, 5);
    PartitionUpdate.TreeLayout tree =
        new PartitionUpdate.TreeLayout(data, RangeSet.of(5, 6), "sha256", "0102");
    PartitionUpdate.FecLayout fec =
        new PartitionUpdate.FecLayout(RangeSet.of(0, 6), RangeSet.of(6, 8), 2);
    HashTree.of("sha256", new byte[] {1, 2})
        .write(data.select(image), tree.tree().selectWritable(image), Progress.NONE);
    Fec.of(fec.data().select(image), 2).write(fec.parity().selectWritable(image), Progress.NONE);
    TestPayload payload =
        new TestPayload("system", new byte[0], after, TestPackage.key())
            .add(Operation.Type.REPLACE, data)
            .withVerity(tree, fec);

    assertArrayEquals(after, install(payload.bytes()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"A=1\\nA=2 | repeated key", "nonsense | invalid header", "A=1\\r\\n | CR line ends"})
  void badPropertiesAreRefused(String text, String message) {
    byte[] bytes = text.translateEscapes().getBytes(UTF_8);

    assertTrue(
        assertThrows(PayloadException.class, () -> PayloadProperties.parse(bytes))
            .getMessage()
            .contains(message));
  }

  @ParameterizedTest
  @CsvSource({
    "4097, 1, 1, 4096 bytes in a name",
    "6, 250001, 1, 250000 operations",
    "6, 2, 9000000, bytes to write"
  })
  void aManifestPastALimitIsRefused(int nameLength, int operations, int blocks, String limit)
      throws IOException {
    Operation zero =
        new Operation(
            Operation.Type.ZERO,
            0,
            0,
            Optional.empty(),
            RangeSet.EMPTY,
            Optional.empty(),
            RangeSet.of(0, blocks));
    PartitionUpdate update =
        PartitionUpdate.of(
            "a".repeat(nameLength),
            Optional.empty(),
            new PartitionUpdate.Image(BLOCK_SIZE, ""),
            Collections.nCopies(operations, zero));
    byte[] manifest = ManifestWriter.write(new Manifest(0, 0, List.of(update), List.of(), 0, 0));

    PayloadException e = assertThrows(PayloadException.class, () -> ManifestReader.read(manifest));

    assertTrue(e.getMessage().contains(limit), e.getMessage());
  }
}
