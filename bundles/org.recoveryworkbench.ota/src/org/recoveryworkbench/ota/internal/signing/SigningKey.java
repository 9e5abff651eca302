package org.recoveryworkbench.ota.internal.signing;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** A private key with its certificate. */
public final class SigningKey {
  private static final int RSA_BITS = 2048;
  private static final Instant VALID_FROM = Instant.parse("2008-01-01T00:00:00Z");
  private static final Instant VALID_UNTIL = Instant.parse("2099-01-01T00:00:00Z");

  private final PrivateKey privateKey;
  private final X509Certificate certificate;
  private final TrustedKey trustedKey;

  private SigningKey(PrivateKey privateKey, X509Certificate certificate) throws InputException {
    this.privateKey = privateKey;
    this.certificate = certificate;
    trustedKey = TrustedKey.of(certificate);
  }

  /**
   * Reads an unencrypted PKCS#8 key (DER or PEM) and its certificate, and checks that they pair.
   */
  public static SigningKey read(Path keyFile, Path certificateFile) throws IOException {
    byte[] certificateBytes = SavedText.readBytes(certificateFile, KeyFiles.MAX_BYTES);
    X509Certificate certificate =
        KeyFiles.certificates(certificateFile.toString(), certificateBytes).get(0);
    SigningKey key =
        new SigningKey(
            readPrivateKey(keyFile, certificate.getPublicKey().getAlgorithm()), certificate);
    byte[] probe = new byte[Digest.SHA_256.length()];
    if (!key.trustedKey
        .with(Digest.SHA_256)
        .verifies(Digest.SHA_256.of(probe), key.sign(ByteSource.of(probe)))) {
      throw new InputException(
          "%s is not the private key of %s.".formatted(keyFile, certificateFile));
    }
    return key;
  }

  private static PrivateKey readPrivateKey(Path file, String algorithm) throws IOException {
    byte[] bytes = SavedText.readBytes(file, KeyFiles.MAX_BYTES);
    try {
      byte[] der = Pem.blocks(bytes, "PRIVATE KEY").stream().findFirst().orElse(bytes);
      return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(der));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new InputException(
          ("%s is not an unencrypted PKCS#8 %s key, as its certificate needs. Convert one with"
                  + " 'openssl pkcs8 -topk8 -nocrypt -outform DER'.")
              .formatted(file, algorithm),
          e);
    }
  }

  /**
   * Makes an RSA key with a self-signed certificate.
   *
   * @param digest SHA-1 also gives exponent 3, the only kind of key that Android up to 4.1 loads
   */
  public static SigningKey generate(String commonName, Digest digest) throws IOException {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      BigInteger exponent =
          digest == Digest.SHA_1 ? RSAKeyGenParameterSpec.F0 : RSAKeyGenParameterSpec.F4;
      generator.initialize(new RSAKeyGenParameterSpec(RSA_BITS, exponent));
      KeyPair pair = generator.generateKeyPair();
      X500Name subject = new X500Name("CN=" + commonName);
      BigInteger serial =
          new BigInteger(
              1, Arrays.copyOf(Digest.SHA_256.of(pair.getPublic().getEncoded()), Long.BYTES));
      byte[] certificate =
          new JcaX509v3CertificateBuilder(
                  subject,
                  serial,
                  Date.from(VALID_FROM),
                  Date.from(VALID_UNTIL),
                  subject,
                  pair.getPublic())
              .build(new JcaContentSignerBuilder(algorithm(digest, "RSA")).build(pair.getPrivate()))
              .getEncoded();
      return new SigningKey(
          pair.getPrivate(), KeyFiles.certificates(commonName, certificate).get(0));
    } catch (GeneralSecurityException | OperatorCreationException e) {
      throw new IllegalStateException("Every Java platform makes RSA keys", e);
    }
  }

  /** Returns the public half, as a device that trusts this key holds it. */
  public TrustedKey trustedKey() {
    return trustedKey;
  }

  public String certificatePem() {
    return Pem.format(certificate);
  }

  /** Signs the SHA-256 of a source, as the signatures of a payload need. */
  public byte[] sign(ByteSource source) throws IOException {
    try {
      Signature signature =
          Signature.getInstance(algorithm(Digest.SHA_256, trustedKey.algorithm()));
      signature.initSign(privateKey);
      byte[] chunk = new byte[64 * 1024];
      InputStream in = source.stream();
      for (int count = in.read(chunk); count > 0; count = in.read(chunk)) {
        signature.update(chunk, 0, count);
      }
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw cannotSign(e);
    }
  }

  InputException cannotSign(Exception cause) {
    return new InputException(
        "Cannot sign with %s: %s".formatted(trustedKey, Failures.describe(cause)), cause);
  }

  PrivateKey privateKey() {
    return privateKey;
  }

  X509Certificate certificate() {
    return certificate;
  }

  String signatureAlgorithm() {
    return algorithm(trustedKey.digest(), trustedKey.algorithm());
  }

  private static String algorithm(Digest digest, String keyAlgorithm) {
    return digest.toString().replace("-", "")
        + "with"
        + (keyAlgorithm.equals("EC") ? "ECDSA" : keyAlgorithm);
  }
}
