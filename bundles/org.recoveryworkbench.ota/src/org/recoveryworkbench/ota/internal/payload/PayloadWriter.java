package org.recoveryworkbench.ota.internal.payload;

import java.io.IOException;
import java.security.interfaces.RSAPublicKey;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.JoinedSource;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.payload.Fields.OfSignature;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Collects the data of operations, and then frames and signs it with a manifest. */
public final class PayloadWriter {
  /** The longest DER form of a P-256 signature; shorter ones are padded to it. */
  private static final int EC_SIGNATURE_BYTES = 72;

  private final SigningKey key;
  private final BlockDevice scratch;
  private long dataBytes;

  /** {@code scratch} holds the data, and must outlive the payload. */
  public PayloadWriter(SigningKey key, BlockDevice scratch) {
    this.key = key;
    this.scratch = scratch;
  }

  /** Stores an operation's data. Operations must be added in the manifest's order. */
  public Operation add(
      Operation.Type type,
      byte[] data,
      RangeSet source,
      Optional<String> sourceHash,
      RangeSet target)
      throws IOException {
    if (data.length == 0) {
      return new Operation(type, 0, 0, Optional.empty(), source, sourceHash, target);
    }
    long offset = dataBytes;
    scratch.write(offset, data);
    dataBytes += data.length;
    Optional<String> hash = Optional.of(Digest.SHA_256.hex(ByteSource.of(data)));
    return new Operation(type, offset, data.length, hash, source, sourceHash, target);
  }

  /** Reads back the data of an operation that was added. Any thread may call this. */
  public byte[] dataOf(Operation operation) throws IOException {
    return scratch.readBytes(operation.dataOffset(), (int) operation.dataLength());
  }

  public Payload finish(
      long minorVersion,
      long maxTimestamp,
      List<PartitionUpdate> partitions,
      List<Manifest.Group> groups)
      throws IOException {
    // The size of the signatures is among the signed bytes, so it is fixed first.
    int signatureSize = signatures(new byte[0]).length;
    byte[] manifest =
        ManifestWriter.write(
            new Manifest(minorVersion, maxTimestamp, partitions, groups, dataBytes, signatureSize));
    ByteSource metadata =
        new JoinedSource(
            List.of(
                ByteSource.of(Payload.header(manifest.length, signatureSize)),
                ByteSource.of(manifest)));
    ByteSource data = scratch.slice(0, dataBytes);
    ByteSource metadataSignature = ByteSource.of(signatures(key.sign(metadata)));
    ByteSource signature =
        ByteSource.of(signatures(key.sign(new JoinedSource(List.of(metadata, data)))));
    return Payload.open(new JoinedSource(List.of(metadata, metadataSignature, data, signature)));
  }

  private byte[] signatures(byte[] signature) throws IOException {
    TrustedKey publicKey = key.trustedKey();
    int padded =
        publicKey.key() instanceof RSAPublicKey ? (publicKey.bits() + 7) / 8 : EC_SIGNATURE_BYTES;
    ProtoBuilder one =
        new ProtoBuilder()
            .bytes(OfSignature.DATA, Arrays.copyOf(signature, padded))
            .fixed32(OfSignature.UNPADDED_SIZE, signature.length);
    return new ProtoBuilder().message(OfSignature.LIST, one).build();
  }
}
