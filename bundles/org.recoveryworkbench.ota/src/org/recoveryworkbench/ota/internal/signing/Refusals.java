package org.recoveryworkbench.ota.internal.signing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.signing.Verdict.Reason;
import org.recoveryworkbench.ota.internal.signing.Verdict.Refused;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Finds out why a package was refused, which is more than recovery tells. */
final class Refusals {
  private static final String SIGN_IT = "Sign it with 'rwb pack' or 'signapk -w'.";
  private static final String ALTERED = "The package was altered after signing";
  private static final Pattern JAR_SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(RSA|DSA|EC)");

  private Refusals() {}

  static Refused withoutFooter(ByteSource zip) throws IOException {
    long appended = bytesAfterFooter(zip);
    if (appended > 0) {
      return new Refused(
          Reason.ALTERED,
          "%s: it has %s after the signature.".formatted(ALTERED, Sizes.describe(appended)));
    }
    if (appended < 0) {
      return new Refused(
          Reason.NOT_A_ZIP,
          "The package is truncated: it lacks its last %s, where the signature ends."
              .formatted(Sizes.describe(-appended)));
    }
    try (ZipPackage contents = ZipPackage.open("The package", zip)) {
      return unsigned(contents);
    } catch (InputException e) {
      return new Refused(Reason.NOT_A_ZIP, Failures.describe(e));
    }
  }

  private static Refused unsigned(ZipPackage contents) {
    if (contents.entries().stream()
        .anyMatch(entry -> JAR_SIGNATURE.matcher(entry.name()).matches())) {
      return new Refused(
          Reason.SIGNED_PER_ENTRY,
          "The package is signed per entry only (a JAR signature). Recovery ignores that and needs"
              + " a whole-file signature. "
              + SIGN_IT);
    }
    String hint =
        contents.find(EntryNames.OTA_CERTIFICATE).isPresent()
            ? "It holds a signer's certificate, so zipping it anew probably dropped the signature. "
            : "";
    return new Refused(
        Reason.UNSIGNED,
        "The package is unsigned: it has no whole-file signature. " + hint + SIGN_IT);
  }

  /** Returns how far the file runs past a signed comment, or falls short of any comment. */
  private static long bytesAfterFooter(ByteSource zip) throws IOException {
    int tailBytes =
        (int) Math.min(zip.size(), SignatureFooter.MAX_COMMENT_BYTES + SignatureFooter.EOCD_BYTES);
    ByteBuffer tail = zip.readStruct(zip.size() - tailBytes, tailBytes);
    int marker = SignatureFooter.lastEocdMarker(tail.array());
    int commentStart = marker + SignatureFooter.EOCD_BYTES;
    if (marker < 0 || commentStart > tailBytes) {
      return 0;
    }
    int commentSize = tail.getChar(commentStart - SignatureFooter.COMMENT_LENGTH_BYTES);
    int surplus = tailBytes - commentStart - commentSize;
    if (surplus <= 0) {
      return surplus;
    }
    return WholeFileVerifier.claimedSigner(zip.slice(0, zip.size() - surplus)).isPresent()
        ? surplus
        : 0;
  }

  /** A zip without a signature can end in the footer's two marker bytes by chance. */
  static Refused malformed(ByteSource zip, SignatureFormatException cause) throws IOException {
    if (bytesAfterFooter(zip) != 0) {
      return withoutFooter(zip);
    }
    return new Refused(
        Reason.MALFORMED,
        ("Recovery cannot read the package's signature (%s). It was altered after signing, or made"
                + " with signed attributes or by a tool that is not meant for recovery. %s")
            .formatted(cause.getMessage(), SIGN_IT));
  }

  static Refused noKeyFits(
      List<TrustedKey> trusted, SignedBytes signed, byte[] signature, Optional<TrustedKey> claimed)
      throws IOException {
    String trustedNames = TrustedKey.names(trusted);
    for (TrustedKey key : trusted) {
      if (!key.precomputedValuesHold() && signed.areSignedBy(key, signature)) {
        return new Refused(
            Reason.NO_KEYS,
            ("The package is signed by %s, but the inverse or R² stored with that key is wrong, and"
                    + " this release computes with them. Generate the key file again.")
                .formatted(key));
      }
    }
    if (claimed.isEmpty()) {
      return new Refused(
          Reason.OTHER_KEY,
          "The package was signed by another key, or altered after signing; it carries no"
              + " certificate to tell by. Trusted: "
              + trustedNames
              + ".");
    }
    Optional<TrustedKey> signer = withDigestThatSigned(claimed.get(), signed, signature);
    Optional<TrustedKey> sameKey = trusted.stream().filter(claimed.get()::hasSameKeyAs).findFirst();
    if (signer.isEmpty()) {
      String besides =
          sameKey.isPresent()
              ? ""
              : " That key is not trusted either; trusted: " + trustedNames + ".";
      return new Refused(
          Reason.ALTERED,
          "%s: it no longer matches the signature of %s.%s"
              .formatted(ALTERED, claimed.get(), besides));
    }
    if (sameKey.isPresent()) {
      return new Refused(
          Reason.OTHER_DIGEST,
          ("The package is signed by %s. That key is trusted only with another digest, as %s, and"
                  + " recovery takes the digest from its key. Sign with the trusted certificate.")
              .formatted(signer.get(), sameKey.get()));
    }
    return new Refused(
        Reason.OTHER_KEY,
        "The package is signed by another key: %s. Trusted: %s."
            .formatted(signer.get(), trustedNames));
  }

  private static Optional<TrustedKey> withDigestThatSigned(
      TrustedKey claimed, SignedBytes signed, byte[] signature) throws IOException {
    TrustedKey other =
        claimed.with(claimed.digest() == Digest.SHA_1 ? Digest.SHA_256 : Digest.SHA_1);
    for (TrustedKey candidate : List.of(claimed, other)) {
      if (signed.areSignedBy(candidate, signature)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }
}
