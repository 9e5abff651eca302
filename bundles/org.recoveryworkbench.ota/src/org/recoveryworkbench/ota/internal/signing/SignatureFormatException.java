package org.recoveryworkbench.ota.internal.signing;

/** A check of the signature's framing failed. The message is the line that recovery logs. */
final class SignatureFormatException extends Exception {
  private static final long serialVersionUID = 1L;

  SignatureFormatException(String logLine) {
    super(logLine);
  }
}
