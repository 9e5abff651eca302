package org.recoveryworkbench.ota.internal.payload;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * The framing of a payload.bin: header, manifest, metadata signature, then the operations' data.
 *
 * @param metadataSize the length of header and manifest together
 */
public record Payload(ByteSource source, int metadataSize, int metadataSignatureSize) {
  static final int HEADER_BYTES = 24;
  static final int MAX_SIGNATURE_BYTES = 64 * 1024;

  private static final int MAGIC = 0x43724155;
  private static final long MAJOR_VERSION = 2;
  private static final long MAX_MANIFEST_BYTES = 32 * Sizes.MIB;

  /** Tells whether a source starts with {@code CrAU}. */
  public static boolean isPayload(ByteSource source) throws IOException {
    return source.size() >= Integer.BYTES
        && ByteBuffer.wrap(source.readBytes(0, Integer.BYTES)).getInt() == MAGIC;
  }

  /** Reads the header only, so that its signature can be checked before the manifest is parsed. */
  public static Payload open(ByteSource source) throws IOException {
    if (!isPayload(source) || source.size() < HEADER_BYTES) {
      throw UpdateError.DOWNLOAD_INVALID_METADATA_MAGIC_STRING.because(
          "The payload does not start with a CrAU header.");
    }
    ByteBuffer header = ByteBuffer.wrap(source.readBytes(0, HEADER_BYTES)).position(Integer.BYTES);
    long version = header.getLong();
    if (version != MAJOR_VERSION) {
      throw UpdateError.UNSUPPORTED_MAJOR_PAYLOAD_VERSION.because(
          "The payload has major version %d; Android uses version 2.", version);
    }
    long manifestSize = header.getLong();
    int signatureSize = header.getInt();
    if (manifestSize < 0
        || manifestSize > MAX_MANIFEST_BYTES
        || signatureSize < 0
        || signatureSize > MAX_SIGNATURE_BYTES) {
      throw UpdateError.DOWNLOAD_INVALID_METADATA_SIZE.because(
          "The payload states a manifest of %s bytes and a signature of %s; the limits are %s and %s.",
          Long.toUnsignedString(manifestSize),
          Integer.toUnsignedString(signatureSize),
          Sizes.describe(MAX_MANIFEST_BYTES),
          Sizes.describe(MAX_SIGNATURE_BYTES));
    }
    Payload payload = new Payload(source, HEADER_BYTES + (int) manifestSize, signatureSize);
    payload.part(0, payload.dataStart());
    return payload;
  }

  static byte[] header(int manifestSize, int signatureSize) {
    return ByteBuffer.allocate(HEADER_BYTES)
        .putInt(MAGIC)
        .putLong(MAJOR_VERSION)
        .putLong(manifestSize)
        .putInt(signatureSize)
        .array();
  }

  public Manifest readManifest() throws IOException {
    return ManifestReader.read(source.readBytes(HEADER_BYTES, metadataSize - HEADER_BYTES));
  }

  ByteSource metadata() throws IOException {
    return part(0, metadataSize);
  }

  ByteSource metadataSignature() throws IOException {
    return part(metadataSize, metadataSignatureSize);
  }

  /** Returns a part of what follows the metadata signature. */
  public ByteSource data(long offset, long length) throws IOException {
    return part(dataStart() + offset, length);
  }

  private long dataStart() {
    return (long) metadataSize + metadataSignatureSize;
  }

  private ByteSource part(long position, long length) throws IOException {
    if (position > source.size() - length) {
      throw UpdateError.DOWNLOAD_TRANSFER_ERROR.because(
          "The payload is truncated: it has %d bytes, and needs at least %d.",
          source.size(), position + length);
    }
    return source.slice(position, length);
  }
}
