package org.recoveryworkbench.ota.internal.payload;

import java.util.Locale;

/** The failures of update_engine, from common/error_code.h in Android 11. */
public enum UpdateError {
  ERROR(1),
  POSTINSTALL_RUNNER_ERROR(5),
  PAYLOAD_MISMATCHED_TYPE(6),
  INSTALL_DEVICE_OPEN_ERROR(7),
  DOWNLOAD_TRANSFER_ERROR(9),
  PAYLOAD_HASH_MISMATCH_ERROR(10),
  PAYLOAD_SIZE_MISMATCH_ERROR(11),
  DOWNLOAD_PAYLOAD_VERIFICATION_ERROR(12),
  NEW_ROOTFS_VERIFICATION_ERROR(15),
  SIGNED_DELTA_PAYLOAD_EXPECTED_ERROR(17),
  DOWNLOAD_PAYLOAD_PUB_KEY_VERIFICATION_ERROR(18),
  DOWNLOAD_STATE_INITIALIZATION_ERROR(20),
  DOWNLOAD_INVALID_METADATA_MAGIC_STRING(21),
  DOWNLOAD_MANIFEST_PARSE_ERROR(23),
  DOWNLOAD_METADATA_SIGNATURE_MISMATCH(26),
  DOWNLOAD_OPERATION_EXECUTION_ERROR(28),
  DOWNLOAD_OPERATION_HASH_MISMATCH(29),
  DOWNLOAD_INVALID_METADATA_SIZE(32),
  DOWNLOAD_OPERATION_HASH_MISSING_ERROR(38),
  DOWNLOAD_METADATA_SIGNATURE_MISSING_ERROR(39),
  UNSUPPORTED_MAJOR_PAYLOAD_VERSION(44),
  UNSUPPORTED_MINOR_PAYLOAD_VERSION(45),
  FILESYSTEM_VERIFIER_ERROR(47),
  PAYLOAD_TIMESTAMP_ERROR(51),
  UPDATED_BUT_NOT_ACTIVE(52),
  VERITY_CALCULATION_ERROR(56);

  private final int code;

  UpdateError(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** Returns this failure with its cause in words for the user. */
  public PayloadException because(String format, Object... arguments) {
    return new PayloadException(this, format.formatted(arguments));
  }

  /** Returns the form that a phone prints: {@code 51 (ErrorCode::kPayloadTimestampError)}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(code + " (ErrorCode::k");
    for (String word : name().split("_")) {
      text.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return text + ")";
  }
}
