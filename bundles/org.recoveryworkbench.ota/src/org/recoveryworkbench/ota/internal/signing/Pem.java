package org.recoveryworkbench.ota.internal.signing;

import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.recoveryworkbench.core.internal.SavedText;

/** The text wrapping of certificates and keys (RFC 7468). */
final class Pem {
  static final String CERTIFICATE = "CERTIFICATE";

  private static final int LINE_LENGTH = 64;

  private Pem() {}

  /**
   * Returns the content of each block with that label.
   *
   * @throws IllegalArgumentException if a block is not Base64
   */
  static List<byte[]> blocks(byte[] file, String label) {
    String text = SavedText.decode(file).text();
    String begin = boundary("BEGIN", label);
    List<byte[]> blocks = new ArrayList<>();
    for (int at = text.indexOf(begin); at >= 0; at = text.indexOf(begin, at)) {
      int start = at + begin.length();
      at = text.indexOf(boundary("END", label), start);
      if (at < 0) {
        throw new IllegalArgumentException("The last block has no end");
      }
      blocks.add(Base64.getMimeDecoder().decode(text.substring(start, at)));
    }
    return blocks;
  }

  static String format(X509Certificate certificate) {
    try {
      String lines =
          Base64.getMimeEncoder(LINE_LENGTH, new byte[] {'\n'})
              .encodeToString(certificate.getEncoded());
      return String.join(
          "\n", boundary("BEGIN", CERTIFICATE), lines, boundary("END", CERTIFICATE), "");
    } catch (CertificateEncodingException e) {
      throw new IllegalStateException("The certificate was read from its encoding", e);
    }
  }

  private static String boundary(String word, String label) {
    return "-----" + word + " " + label + "-----";
  }
}
