package org.recoveryworkbench.ota.internal.signing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * The last six bytes of a signed zip, which locate the signature in the archive comment.
 *
 * @param signatureStart the distance from the signature's first byte to the end of the file
 */
record SignatureFooter(int signatureStart, int commentSize) {
  static final int BYTES = 6;
  static final int EOCD_BYTES = 22;
  static final int MAX_COMMENT_BYTES = 0xFFFF;

  /** The comment's length is the one field of the end record that is not signed. */
  static final int COMMENT_LENGTH_BYTES = 2;

  private static final short MAGIC = (short) 0xFFFF;
  private static final int LEGACY_SIGNATURE_BYTES = 256;

  static SignatureFooter read(ByteSource zip) throws IOException, SignatureFormatException {
    if (zip.size() < BYTES) {
      throw new SignatureFormatException("not big enough to contain footer");
    }
    ByteBuffer footer = zip.readStruct(zip.size() - BYTES, BYTES);
    if (footer.getShort(2) != MAGIC) {
      throw new SignatureFormatException("footer is wrong");
    }
    return new SignatureFooter(footer.getChar(0), footer.getChar(4));
  }

  void writeTo(ByteBuffer littleEndian) {
    littleEndian.putShort((short) signatureStart).putShort(MAGIC).putShort((short) commentSize);
  }

  /** Makes the checks of verify_file that come before hashing, in its order. */
  void check(ByteSource zip, Release release) throws IOException, SignatureFormatException {
    if (signatureStart
        > (VerifierTrait.CHECKS_SIGNATURE_START.in(release) ? commentSize : zip.size())) {
      throw new SignatureFormatException(
          "signature start: %d is larger than comment size: %d"
              .formatted(signatureStart, commentSize));
    }
    if (!VerifierTrait.PARSES_SIGNATURE_BLOCK.in(release)
        && signatureStart - BYTES < LEGACY_SIGNATURE_BYTES) {
      throw new SignatureFormatException("signature is too short");
    }
    if (signatureStart <= BYTES) {
      throw new SignatureFormatException("Signature start is in the footer");
    }
    int tailBytes = commentSize + EOCD_BYTES;
    if (zip.size() < tailBytes) {
      throw new SignatureFormatException("not big enough to contain EOCD");
    }
    byte[] tail = zip.readBytes(zip.size() - tailBytes, tailBytes);
    if (!isEocdMarker(tail, 0)) {
      throw new SignatureFormatException("signature length doesn't match EOCD marker");
    }
    // A zip reader searches backwards, and would take a second, unsigned directory.
    if (lastEocdMarker(tail) != 0) {
      throw new SignatureFormatException("EOCD marker occurs after start of EOCD");
    }
  }

  ByteSource signedBytes(ByteSource zip) throws IOException {
    return zip.slice(0, zip.size() - commentSize - COMMENT_LENGTH_BYTES);
  }

  byte[] block(ByteSource zip) throws IOException {
    return zip.readBytes(zip.size() - signatureStart, signatureStart - BYTES);
  }

  /** Returns the signature itself, found as the release finds it. */
  byte[] signature(ByteSource zip, Release release) throws IOException, SignatureFormatException {
    byte[] block = block(zip);
    return VerifierTrait.PARSES_SIGNATURE_BLOCK.in(release)
        ? SignatureBlock.parse(block).signature()
        : Arrays.copyOfRange(block, block.length - LEGACY_SIGNATURE_BYTES, block.length);
  }

  /** Returns the position of the last end-of-central-directory marker, or -1. */
  static int lastEocdMarker(byte[] bytes) {
    int at = bytes.length - Integer.BYTES;
    while (at >= 0 && !isEocdMarker(bytes, at)) {
      at--;
    }
    return Math.max(at, -1);
  }

  private static boolean isEocdMarker(byte[] bytes, int at) {
    return bytes[at] == 'P' && bytes[at + 1] == 'K' && bytes[at + 2] == 5 && bytes[at + 3] == 6;
  }
}
