package org.recoveryworkbench.ota.internal.signing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Reads trusted keys from a certificate (PEM or DER), an otacerts.zip or a /res/keys text. */
public final class KeyFiles {
  public static final int MAX_BYTES = (int) Sizes.MIB;
  private static final int MAX_KEYS = 256;
  private static final int DER_SEQUENCE = 0x30;

  private KeyFiles() {}

  public static List<TrustedKey> read(Path file) throws IOException {
    return parse(file.toString(), SavedText.readBytes(file, MAX_BYTES));
  }

  /** Tells the format from the content. The result is never empty. */
  public static List<TrustedKey> parse(String name, byte[] bytes) throws IOException {
    List<TrustedKey> keys;
    if (bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K') {
      keys = ofOtaCerts(name, bytes);
    } else if (ResKeys.isStartOf(SavedText.decode(bytes).text())) {
      keys = ResKeys.parse(name, SavedText.decode(bytes).text());
    } else {
      keys = ofCertificates(name, bytes);
    }
    checkCount(name, keys);
    return keys;
  }

  /** Reads one or more certificates, in DER or in PEM however an editor saved it. */
  public static List<X509Certificate> certificates(String name, byte[] bytes)
      throws InputException {
    List<X509Certificate> certificates = new ArrayList<>();
    try {
      CertificateFactory factory = CertificateFactory.getInstance("X.509");
      for (byte[] der : isDer(bytes) ? List.of(bytes) : Pem.blocks(bytes, Pem.CERTIFICATE)) {
        certificates.add(
            (X509Certificate) factory.generateCertificate(new ByteArrayInputStream(der)));
      }
    } catch (CertificateException | IllegalArgumentException e) {
      throw new InputException(
          name + " is not a readable X.509 certificate. It may be damaged, or a private key.", e);
    }
    if (certificates.isEmpty()) {
      throw new InputException(
          name
              + " holds no certificate. Name an X.509 certificate, an otacerts.zip or a"
              + " /res/keys file.");
    }
    return certificates;
  }

  static boolean isDer(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == DER_SEQUENCE && bytes[1] < 0;
  }

  private static List<TrustedKey> ofCertificates(String name, byte[] bytes) throws InputException {
    List<TrustedKey> keys = new ArrayList<>();
    for (X509Certificate certificate : certificates(name, bytes)) {
      keys.add(TrustedKey.of(certificate));
    }
    return keys;
  }

  private static List<TrustedKey> ofOtaCerts(String name, byte[] bytes) throws IOException {
    List<TrustedKey> keys = new ArrayList<>();
    try (ZipPackage zip = ZipPackage.open(name, ByteSource.of(bytes))) {
      for (PackageEntry entry : zip.entries()) {
        if (entry.name().endsWith("x509.pem")) {
          keys.addAll(ofCertificates(name + ": " + entry.name(), zip.read(entry, MAX_BYTES)));
          checkCount(name, keys);
        }
      }
    }
    if (keys.isEmpty()) {
      throw new InputException(
          name + " holds no certificate: recovery reads only entries named *x509.pem.");
    }
    return keys;
  }

  private static void checkCount(String name, List<TrustedKey> keys) throws InputException {
    if (keys.size() > MAX_KEYS) {
      throw new InputException("%s holds more than %d keys, the limit.".formatted(name, MAX_KEYS));
    }
  }
}
