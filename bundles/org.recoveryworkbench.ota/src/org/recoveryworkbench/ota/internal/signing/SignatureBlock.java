package org.recoveryworkbench.ota.internal.signing;

import java.nio.ByteBuffer;
import java.security.cert.X509Certificate;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;

/**
 * What recovery's walk finds in a PKCS#7 block. A full parser would accept and refuse other blocks
 * than a phone does, so this one skips what read_pkcs7 in verifier.cpp (Android 10) skips.
 *
 * @param certificates the signer's certificates in DER, which play no part in the verdict
 */
record SignatureBlock(byte[] signature, byte[] certificates) {
  private static final int OCTET_STRING = 0x04;
  private static final int SEQUENCE = 0x30;
  private static final int SET = 0x31;
  private static final int CONTEXT_0 = 0xA0;
  private static final int CLASS_AND_FORM = 0xE0;
  private static final int LONG_LENGTH = 0x80;

  static SignatureBlock parse(byte[] block) throws SignatureFormatException {
    ByteBuffer contentInfo = enter(ByteBuffer.wrap(block), SEQUENCE);
    ByteBuffer signedData = enter(enter(skip(contentInfo, 1), CONTEXT_0), SEQUENCE);
    skip(signedData, 3);
    byte[] certificates = {};
    while ((tag(signedData) & CLASS_AND_FORM) == CONTEXT_0) {
      boolean isCertificates = tag(signedData) == CONTEXT_0;
      ByteBuffer content = next(signedData);
      certificates = isCertificates ? bytes(content) : certificates;
    }
    ByteBuffer signer = enter(enter(signedData, SET), SEQUENCE);
    return new SignatureBlock(bytes(enter(skip(signer, 4), OCTET_STRING)), certificates);
  }

  /** Returns the certificate that the signer included, if it is readable. */
  Optional<X509Certificate> certificate() {
    try {
      return Optional.of(KeyFiles.certificates("signer", certificates).get(0));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /** Returns the key of that certificate, if recovery knows its kind. */
  Optional<TrustedKey> signer() {
    Optional<X509Certificate> included = certificate();
    try {
      return included.isEmpty() ? Optional.empty() : Optional.of(TrustedKey.of(included.get()));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private static ByteBuffer enter(ByteBuffer parent, int tag) throws SignatureFormatException {
    require(tag(parent) == tag);
    return next(parent);
  }

  private static ByteBuffer skip(ByteBuffer parent, int count) throws SignatureFormatException {
    for (int i = 0; i < count; i++) {
      next(parent);
    }
    return parent;
  }

  private static int tag(ByteBuffer parent) throws SignatureFormatException {
    require(parent.hasRemaining());
    return parent.get(parent.position()) & 0xFF;
  }

  /** Consumes one element and returns its content. */
  private static ByteBuffer next(ByteBuffer parent) throws SignatureFormatException {
    require(parent.remaining() >= 2);
    parent.get();
    long length = parent.get() & 0xFF;
    if (length >= LONG_LENGTH) {
      int octets = (int) length - LONG_LENGTH;
      require(octets < Long.BYTES && octets <= parent.remaining());
      for (length = 0; octets > 0; octets--) {
        length = length << Byte.SIZE | parent.get() & 0xFF;
      }
    }
    require(length <= parent.remaining());
    ByteBuffer content = parent.slice(parent.position(), (int) length);
    parent.position(parent.position() + (int) length);
    return content;
  }

  private static byte[] bytes(ByteBuffer content) {
    byte[] bytes = new byte[content.remaining()];
    content.get(bytes);
    return bytes;
  }

  private static void require(boolean wellFormed) throws SignatureFormatException {
    if (!wellFormed) {
      throw new SignatureFormatException("Could not find signature DER block");
    }
  }
}
