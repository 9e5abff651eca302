package org.recoveryworkbench.ota.internal.payload;

import java.util.Optional;
import org.recoveryworkbench.ota.internal.block.RangeSet;

/**
 * One step of a partition's update. Hashes are hex SHA-256.
 *
 * @param dataOffset counts from the start of the payload's operation data
 * @param source blocks of the running slot
 * @param target blocks of the slot being written
 */
public record Operation(
    Type type,
    long dataOffset,
    long dataLength,
    Optional<String> dataHash,
    RangeSet source,
    Optional<String> sourceHash,
    RangeSet target) {

  /** The kinds of operation. Each one's position is its number in the manifest. */
  public enum Type {
    REPLACE,
    REPLACE_BZ,
    MOVE,
    BSDIFF,
    SOURCE_COPY,
    SOURCE_BSDIFF,
    ZERO,
    DISCARD,
    REPLACE_XZ,
    PUFFDIFF,
    BROTLI_BSDIFF,
    ZUCCHINI,
    LZ4DIFF_BSDIFF,
    LZ4DIFF_PUFFDIFF,
    /** Any later number. */
    UNKNOWN;

    static Type of(long number) {
      return number >= 0 && number < UNKNOWN.ordinal() ? values()[(int) number] : UNKNOWN;
    }

    public boolean isSupported() {
      return switch (this) {
        case REPLACE,
            REPLACE_BZ,
            REPLACE_XZ,
            ZERO,
            DISCARD,
            SOURCE_COPY,
            SOURCE_BSDIFF,
            BROTLI_BSDIFF ->
            true;
        case MOVE, BSDIFF, PUFFDIFF, ZUCCHINI, LZ4DIFF_BSDIFF, LZ4DIFF_PUFFDIFF, UNKNOWN -> false;
      };
    }
  }
}
