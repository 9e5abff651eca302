package org.recoveryworkbench.ota.internal.signing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.cert.CertificateEncodingException;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.cms.CMSObjectIdentifiers;
import org.bouncycastle.cert.jcajce.JcaX509CertificateHolder;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.CMSTypedData;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;

/** Puts a whole-file signature into a zip's comment, in the layout of {@code signapk -w}. */
public final class WholeFileSigner {
  private static final String COMMENT_TEXT = "signed by Recovery Workbench\0";

  private WholeFileSigner() {}

  /** Signs, in place, a zip that has no comment. */
  public static void sign(Path zip, SigningKey key) throws IOException {
    long signedLength;
    byte[] block;
    try (HostFile file = HostFile.openForReading(zip)) {
      signedLength = file.size() - SignatureFooter.COMMENT_LENGTH_BYTES;
      block = signatureBlock(file.slice(0, signedLength), key);
    }
    ByteBuffer comment = comment(block);
    try (FileChannel out = FileChannel.open(zip, StandardOpenOption.WRITE)) {
      out.position(signedLength);
      while (comment.hasRemaining()) {
        out.write(comment);
      }
    }
  }

  /** Recovery takes the signature to cover the file itself, so there are no signed attributes. */
  private static byte[] signatureBlock(ByteSource signed, SigningKey key) throws IOException {
    try {
      CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
      generator.addSignerInfoGenerator(
          new JcaSimpleSignerInfoGeneratorBuilder()
              .setDirectSignature(true)
              .build(key.signatureAlgorithm(), key.privateKey(), key.certificate()));
      generator.addCertificate(new JcaX509CertificateHolder(key.certificate()));
      return generator.generate(new Content(signed), false).getEncoded(ASN1Encoding.DER);
    } catch (CMSException | CertificateEncodingException | OperatorCreationException e) {
      throw key.cannotSign(e);
    }
  }

  /** Returns the comment with its length in front. */
  private static ByteBuffer comment(byte[] block) throws InputException {
    int signatureStart = block.length + SignatureFooter.BYTES;
    int size = COMMENT_TEXT.length() + signatureStart;
    ByteBuffer comment =
        ByteBuffer.allocate(SignatureFooter.COMMENT_LENGTH_BYTES + size)
            .order(ByteOrder.LITTLE_ENDIAN);
    comment.putShort((short) size).put(COMMENT_TEXT.getBytes(US_ASCII)).put(block);
    new SignatureFooter(signatureStart, size).writeTo(comment);
    if (size > SignatureFooter.MAX_COMMENT_BYTES
        || SignatureFooter.lastEocdMarker(comment.array()) >= 0) {
      throw new InputException(
          "The signature does not fit a zip comment: it is too long or holds the zip's end marker."
              + " Use another certificate.");
    }
    return comment.flip();
  }

  @NonNullByDefault({})
  private record Content(ByteSource source) implements CMSTypedData {
    @Override
    public void write(OutputStream out) throws IOException {
      source.stream().transferTo(out);
    }

    @Override
    public Object getContent() {
      return source;
    }

    @Override
    public ASN1ObjectIdentifier getContentType() {
      return CMSObjectIdentifiers.data;
    }
  }
}
