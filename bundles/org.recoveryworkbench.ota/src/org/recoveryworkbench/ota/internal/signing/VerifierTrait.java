package org.recoveryworkbench.ota.internal.signing;

import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/** What differs between the releases' verifier.cpp. */
enum VerifierTrait {
  /** Exponent 65537 and SHA-256, which came with 4.2 and 4.3. */
  MODERN_RSA_KEYS(Releases.since(Release.V4_4)),
  EC_KEYS(Releases.since(Release.V5_0)),
  /** Before, the signature is simply the 256 bytes in front of the footer. */
  PARSES_SIGNATURE_BLOCK(Releases.since(Release.V5_0)),
  /** mincrypt takes only 2048 bits, and computes with the inverse and R² from the key file. */
  MINCRYPT(Releases.upTo(Release.V6)),
  /** The key number in the log does not advance after a miss. */
  STUCK_KEY_INDEX(Releases.between(Release.V7_0, Release.V7_1)),
  CHECKS_SIGNATURE_START(Releases.since(Release.V7_1)),
  OTACERTS_ZIP(Releases.since(Release.V10));

  private final Releases releases;

  VerifierTrait(Releases releases) {
    this.releases = releases;
  }

  boolean in(Release release) {
    return releases.contains(release);
  }
}
