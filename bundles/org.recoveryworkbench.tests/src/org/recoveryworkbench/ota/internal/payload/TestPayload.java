package org.recoveryworkbench.ota.internal.payload;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.patch.BsdiffWriter;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.testing.TestPackage;

/** Builds a small payload for one partition, operation by operation. */
public final class TestPayload {
  public static final String METADATA = "ota-type=AB\npre-device=demo\npost-timestamp=200\n";

  private final String partition;
  private final byte[] before;
  private final byte[] after;
  private final PayloadWriter writer;
  private final List<Operation> operations = new ArrayList<>();
  private Optional<PartitionUpdate.TreeLayout> tree = Optional.empty();
  private Optional<PartitionUpdate.FecLayout> fec = Optional.empty();
  private Optional<PartitionUpdate.Postinstall> postinstall = Optional.empty();

  /** {@code before} is empty for a full payload. */
  public TestPayload(String partition, byte[] before, byte[] after, SigningKey key) {
    this.partition = partition;
    this.before = before;
    this.after = after;
    writer = new PayloadWriter(key, new MemoryDevice(new byte[2 * after.length]));
  }

  /** Returns a payload of eight blocks that uses each supported operation once. */
  public static TestPayload withEveryOperation(
      String partition, byte[] before, byte[] after, SigningKey key) throws IOException {
    TestPayload payload = new TestPayload(partition, before, after, key);
    int block = 0;
    for (Operation.Type type : Operation.Type.values()) {
      if (type.isSupported()) {
        payload.add(type, RangeSet.ofBlocks(block++));
      }
    }
    return payload;
  }

  /** Adds an operation on blocks of the new image, and first makes them what it can produce. */
  public TestPayload add(Operation.Type type, RangeSet blocks) throws IOException {
    BlockDevice target = blocks.selectWritable(new MemoryDevice(after));
    boolean reads = type.name().contains("SOURCE") || type == Operation.Type.BROTLI_BSDIFF;
    byte[] source =
        reads ? blocks.select(ByteSource.of(before)).stream().readAllBytes() : new byte[0];
    if (type == Operation.Type.ZERO || type == Operation.Type.DISCARD) {
      target.zero(0, target.size());
    } else if (type == Operation.Type.SOURCE_COPY) {
      target.write(0, source);
    }
    byte[] content = target.stream().readAllBytes();
    byte[] data =
        switch (type) {
          case REPLACE_BZ -> compressed(CompressorStreamFactory.BZIP2, content);
          case REPLACE_XZ -> compressed(CompressorStreamFactory.XZ, content);
          case SOURCE_BSDIFF, BROTLI_BSDIFF -> BsdiffWriter.diff(source, content);
          case ZERO, DISCARD, SOURCE_COPY -> new byte[0];
          default -> content;
        };
    Optional<String> sourceHash =
        reads ? Optional.of(Digest.SHA_256.hex(ByteSource.of(source))) : Optional.empty();
    operations.add(writer.add(type, data, reads ? blocks : RangeSet.EMPTY, sourceHash, blocks));
    return this;
  }

  public TestPayload withVerity(
      PartitionUpdate.TreeLayout treeLayout, PartitionUpdate.FecLayout fecLayout) {
    tree = Optional.of(treeLayout);
    fec = Optional.of(fecLayout);
    return this;
  }

  public TestPayload withPostinstall(String path) {
    postinstall = Optional.of(new PartitionUpdate.Postinstall(path, false));
    return this;
  }

  /** Returns the payload, for builds up to the timestamp 200. */
  public byte[] bytes() throws IOException {
    return bytes(List.of());
  }

  public byte[] bytes(List<Manifest.Group> groups) throws IOException {
    Optional<PartitionUpdate.Image> old =
        before.length == 0 ? Optional.empty() : Optional.of(image(before));
    PartitionUpdate update =
        new PartitionUpdate(partition, old, image(after), operations, tree, fec, postinstall);
    return writer.finish(old.isEmpty() ? 0 : 6, 200, List.of(update), groups).source().stream()
        .readAllBytes();
  }

  /** Wraps a payload with metadata and with the properties that describe it. */
  public static TestPackage zip(byte[] payload, String moreProperties) throws IOException {
    return TestPackage.empty()
        .with(EntryNames.METADATA, METADATA)
        .with(EntryNames.PAYLOAD, payload)
        .with(
            EntryNames.PAYLOAD_PROPERTIES,
            PayloadProperties.of(Payload.open(ByteSource.of(payload))).text() + moreProperties);
  }

  private static PartitionUpdate.Image image(byte[] content) throws IOException {
    return new PartitionUpdate.Image(content.length, Digest.SHA_256.hex(ByteSource.of(content)));
  }

  private static byte[] compressed(String format, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
