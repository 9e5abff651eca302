package org.recoveryworkbench.ota.internal.signing;

import java.io.IOException;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Checks a package's whole-file signature as verify_file in one release's verifier.cpp does. */
public final class WholeFileVerifier {
  private final Release release;
  private final List<TrustedKey> keys;
  private final Consumer<String> log;

  /**
   * Prepares to verify.
   *
   * @param keys the device's keys, in stored order
   * @param log takes recovery's log lines, each with its {@code I:} or {@code E:}
   */
  public WholeFileVerifier(Release release, List<TrustedKey> keys, Consumer<String> log) {
    this.release = release;
    this.keys = List.copyOf(keys);
    this.log = log;
  }

  /** Returns the key whose certificate a signed package carries. That proves nothing by itself. */
  public static Optional<TrustedKey> claimedSigner(ByteSource zip) throws IOException {
    return block(zip).flatMap(SignatureBlock::signer);
  }

  /** Returns that certificate itself, in PEM. */
  public static Optional<String> claimedCertificate(ByteSource zip) throws IOException {
    return block(zip).flatMap(SignatureBlock::certificate).map(Pem::format);
  }

  private static Optional<SignatureBlock> block(ByteSource zip) throws IOException {
    try {
      SignatureFooter footer = SignatureFooter.read(zip);
      footer.check(zip, Release.latest());
      return Optional.of(SignatureBlock.parse(footer.block(zip)));
    } catch (SignatureFormatException unsigned) {
      return Optional.empty();
    }
  }

  /** Checks that a package is as its own signer left it, whoever that was. */
  public static Verdict verifyWithOwnCertificate(ByteSource zip, Progress progress)
      throws IOException {
    List<TrustedKey> own = claimedSigner(zip).stream().toList();
    return new WholeFileVerifier(Release.latest(), own, line -> {}).checkSignature(zip, progress);
  }

  /** Verifies a package. Only a failure to read it, or cancelling, is an exception. */
  public Verdict verify(ByteSource zip, Progress progress) throws IOException {
    Optional<String> keyProblem = loadKeys();
    if (keyProblem.isPresent()) {
      log.accept("E:Failed to load keys");
      return new Verdict.Refused(Verdict.Reason.NO_KEYS, keyProblem.get());
    }
    return checkSignature(zip, progress);
  }

  private Verdict checkSignature(ByteSource zip, Progress progress) throws IOException {
    SignatureFooter footer;
    try {
      footer = SignatureFooter.read(zip);
    } catch (SignatureFormatException e) {
      log.accept("E:" + e.getMessage());
      return Refusals.withoutFooter(zip);
    }
    log.accept(
        "I:comment is %d bytes; signature %d bytes from end"
            .formatted(footer.commentSize(), footer.signatureStart()));
    try {
      footer.check(zip, release);
      return tryKeys(zip, footer, progress);
    } catch (SignatureFormatException e) {
      log.accept("E:" + e.getMessage());
      return Refusals.malformed(zip, e);
    }
  }

  private Optional<String> loadKeys() {
    if (keys.isEmpty()) {
      return Optional.of("The device trusts no key, so it refuses every package.");
    }
    for (TrustedKey key : keys) {
      Optional<String> objection = KeyRules.objection(key, release);
      if (objection.isPresent()) {
        return objection;
      }
      if (key.key() instanceof RSAPublicKey rsa && !VerifierTrait.OTACERTS_ZIP.in(release)) {
        log.accept(
            "I:read key e=%d hash=%d".formatted(rsa.getPublicExponent(), key.digest().length()));
      }
    }
    log.accept("I:%d key(s) loaded from %s".formatted(keys.size(), KeyRules.storePath(release)));
    return Optional.empty();
  }

  private Verdict tryKeys(ByteSource zip, SignatureFooter footer, Progress progress)
      throws IOException, SignatureFormatException {
    byte[] signature = footer.signature(zip, release);
    SignedBytes signed = new SignedBytes(footer.signedBytes(zip), progress);
    signed.hashFor(keys);
    for (int i = 0; i < keys.size(); i++) {
      TrustedKey key = keys.get(i);
      boolean usable = key.precomputedValuesHold() || !VerifierTrait.MINCRYPT.in(release);
      if (usable && signed.areSignedBy(key, signature)) {
        log.accept("I:whole-file signature verified against " + label(key, i));
        return new Verdict.Verified(key);
      }
      log.accept("I:failed to verify against " + label(key, i));
    }
    log.accept("E:failed to verify whole-file signature");
    return Refusals.noKeyFits(keys, signed, signature, claimedSigner(zip));
  }

  private String label(TrustedKey key, int index) {
    String kind = VerifierTrait.EC_KEYS.in(release) ? key.algorithm() + " key " : "key ";
    return kind + (VerifierTrait.STUCK_KEY_INDEX.in(release) ? 0 : index);
  }
}
