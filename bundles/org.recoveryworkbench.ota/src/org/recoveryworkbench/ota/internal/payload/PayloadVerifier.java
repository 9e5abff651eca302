package org.recoveryworkbench.ota.internal.payload;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.payload.Fields.OfSignature;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Checks a payload against its properties and its two signatures, as DeltaPerformer does. */
public final class PayloadVerifier {
  private static final int MAX_SIGNATURES = 16;

  private final Payload payload;
  private final PayloadProperties properties;
  private final List<TrustedKey> keys;

  /** With no keys, signatures are not checked, as on a phone that has none. */
  public PayloadVerifier(Payload payload, PayloadProperties properties, List<TrustedKey> keys) {
    this.payload = payload;
    this.properties = properties;
    this.keys = keys;
  }

  /** Makes the checks that come before the manifest is parsed. */
  public void checkMetadata() throws IOException {
    checkSize(
        PayloadProperties.METADATA_SIZE,
        payload.metadataSize(),
        UpdateError.DOWNLOAD_INVALID_METADATA_SIZE);
    if (keys.isEmpty()) {
      return;
    }
    if (payload.metadataSignatureSize() == 0) {
      throw UpdateError.DOWNLOAD_METADATA_SIGNATURE_MISSING_ERROR.because(
          "The payload is unsigned: its metadata has no signature.");
    }
    if (!isSigned(Digest.SHA_256.of(payload.metadata()), payload.metadataSignature())) {
      throw UpdateError.DOWNLOAD_METADATA_SIGNATURE_MISMATCH.because(
          "The payload's metadata was altered after signing, or is signed by another key than %s."
              + " A payload has signatures of its own, which signing the zip does not renew.",
          TrustedKey.names(keys));
    }
  }

  /** Makes the checks of the whole payload, which a phone can make only after applying it. */
  public void checkContent(Manifest manifest, Progress progress) throws IOException {
    long dataBytes = dataBytes(manifest);
    if (manifest.signaturesSize() > 0 && manifest.signaturesOffset() != dataBytes) {
      throw UpdateError.DOWNLOAD_PAYLOAD_VERIFICATION_ERROR.because(
          "The payload's signature is at offset %d, but its data ends at %d.",
          manifest.signaturesOffset(), dataBytes);
    }
    checkSize(
        PayloadProperties.FILE_SIZE,
        payload.source().size(),
        UpdateError.PAYLOAD_SIZE_MISMATCH_ERROR);
    MessageDigest file = Digest.SHA_256.start();
    MessageDigest signed = Digest.SHA_256.start();
    ByteSource signature = payload.data(dataBytes, manifest.signaturesSize());
    Digest.update(List.of(file, signed), payload.metadata(), Progress.NONE);
    Digest.update(List.of(file), payload.metadataSignature(), Progress.NONE);
    Digest.update(List.of(file, signed), payload.data(0, dataBytes), progress);
    Digest.update(List.of(file), signature, Progress.NONE);
    String found = PayloadProperties.base64(file.digest());
    String stated = properties.get(PayloadProperties.FILE_HASH);
    if (!found.equals(stated)) {
      throw UpdateError.PAYLOAD_HASH_MISMATCH_ERROR.because(
          "The payload was altered, or %s belongs to another: FILE_HASH is '%s', but the payload has %s.",
          EntryNames.PAYLOAD_PROPERTIES, stated, found);
    }
    checkSignature(signed.digest(), signature);
  }

  private void checkSignature(byte[] hash, ByteSource signature) throws IOException {
    if (keys.isEmpty()) {
      return;
    }
    if (signature.size() == 0) {
      throw UpdateError.SIGNED_DELTA_PAYLOAD_EXPECTED_ERROR.because(
          "The payload is unsigned: its data has no signature.");
    }
    if (!isSigned(hash, signature)) {
      throw UpdateError.DOWNLOAD_PAYLOAD_PUB_KEY_VERIFICATION_ERROR.because(
          "The payload was altered after signing, or is signed by another key than %s.",
          TrustedKey.names(keys));
    }
  }

  /** A phone reads the payload as a stream, so the data must follow in order and without gaps. */
  private static long dataBytes(Manifest manifest) throws PayloadException {
    long end = 0;
    for (PartitionUpdate partition : manifest.partitions()) {
      for (Operation operation : partition.operations()) {
        if (operation.dataLength() > 0 && operation.dataOffset() != end) {
          throw UpdateError.DOWNLOAD_OPERATION_EXECUTION_ERROR.because(
              "An operation of %s has its data at offset %d, but a phone is at %d by then.",
              partition.name(), operation.dataOffset(), end);
        }
        end += operation.dataLength();
      }
    }
    return end;
  }

  private void checkSize(String key, long actual, UpdateError error) throws PayloadException {
    if (!properties.get(key).equals(Long.toString(actual))) {
      throw error.because(
          "The payload was altered, or %s belongs to another: %s is '%s', but should be %d.",
          EntryNames.PAYLOAD_PROPERTIES, key, properties.get(key), actual);
    }
  }

  private boolean isSigned(byte[] hash, ByteSource message) throws IOException {
    int length = (int) Math.min(message.size(), Payload.MAX_SIGNATURE_BYTES);
    try {
      return new ProtoMessage(ByteBuffer.wrap(message.readBytes(0, length)))
          .repeated(OfSignature.LIST, PayloadVerifier::unpadded).stream()
              .limit(MAX_SIGNATURES)
              .anyMatch(
                  signature ->
                      keys.stream()
                          .anyMatch(key -> key.with(Digest.SHA_256).verifies(hash, signature)));
    } catch (InvalidProtocolBufferException damaged) {
      return false;
    }
  }

  private static byte[] unpadded(ProtoMessage signature) throws IOException {
    byte[] padded = signature.get(OfSignature.DATA).asBytes();
    int length = signature.fixed32(OfSignature.UNPADDED_SIZE, padded.length);
    return length >= 0 && length < padded.length ? Arrays.copyOf(padded, length) : padded;
  }
}
