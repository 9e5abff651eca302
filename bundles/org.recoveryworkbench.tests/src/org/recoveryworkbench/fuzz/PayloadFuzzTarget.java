package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.util.List;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.inspect.Inspector;
import org.recoveryworkbench.ota.internal.payload.Manifest;
import org.recoveryworkbench.ota.internal.payload.Operation;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate;
import org.recoveryworkbench.ota.internal.payload.PartitionWriter;
import org.recoveryworkbench.ota.internal.payload.Payload;
import org.recoveryworkbench.ota.internal.payload.PayloadProperties;
import org.recoveryworkbench.ota.internal.payload.PayloadVerifier;
import org.recoveryworkbench.ota.internal.payload.TestPayload;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.testing.TestPackage;

/**
 * A payload from its header to the written partition, with no signature or hash of data in the way.
 */
public final class PayloadFuzzTarget implements FuzzTarget {
  private static final int PARTITION_BYTES = 8 * BLOCK_SIZE;

  @Override
  public List<byte[]> seeds() throws IOException {
    PartitionUpdate.TreeLayout tree =
        new PartitionUpdate.TreeLayout(RangeSet.of(0, 5), RangeSet.of(5, 6), "sha1", "01");
    PartitionUpdate.FecLayout fec =
        new PartitionUpdate.FecLayout(RangeSet.of(0, 6), RangeSet.of(6, 8), 2);
    return List.of(
        TestPayload.withEveryOperation(
                "a", new byte[PARTITION_BYTES], new byte[PARTITION_BYTES], TestPackage.key())
            .bytes(),
        new TestPayload("a", new byte[0], new byte[PARTITION_BYTES], TestPackage.key())
            .add(Operation.Type.ZERO, RangeSet.of(0, 5))
            .withVerity(tree, fec)
            .bytes());
  }

  @Override
  public void accept(byte[] input) throws IOException {
    Inspector.inspect("payload.bin", ByteSource.of(input), Progress.NONE);
    Payload payload = Payload.open(ByteSource.of(input));
    Manifest manifest = payload.readManifest();
    for (PartitionUpdate update : manifest.partitions()) {
      PartitionWriter writer =
          new PartitionWriter(
              payload,
              update,
              ByteSource.of(new byte[PARTITION_BYTES]),
              new MemoryDevice(new byte[PARTITION_BYTES]),
              failure -> {});
      writer.applyOperations(Progress.NONE);
      writer.verify(Progress.NONE);
      writer.writeVerity(Progress.NONE);
    }
    PayloadProperties properties =
        PayloadProperties.parse(PayloadProperties.of(payload).text().getBytes(UTF_8));
    new PayloadVerifier(payload, properties, List.of(TestPackage.key().trustedKey()))
        .checkContent(manifest, Progress.NONE);
  }
}
