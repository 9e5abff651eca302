package org.recoveryworkbench.ota.internal.signing;

/** The outcome of checking a package's whole-file signature. */
public sealed interface Verdict {
  /** Returns the outcome in sentences for the user. */
  String message();

  /** The package is signed by a trusted key. */
  record Verified(TrustedKey key) implements Verdict {
    @Override
    public String message() {
      return "The package is signed by " + key + ".";
    }
  }

  /** Recovery would not install the package. */
  record Refused(Reason reason, String message) implements Verdict {}

  /** Why a package is refused. Recovery itself does not tell these apart. */
  enum Reason {
    /** There is no trusted key, or one that the release cannot use. */
    NO_KEYS,
    /** The file is truncated, or no zip at all. */
    NOT_A_ZIP,
    UNSIGNED,
    /** The zip has a JAR signature, which recovery ignores. */
    SIGNED_PER_ENTRY,
    /** There is a signature, but not in the form that recovery reads. */
    MALFORMED,
    ALTERED,
    OTHER_KEY,
    /** The right key signed it, but with another digest than the device uses for that key. */
    OTHER_DIGEST
  }
}
