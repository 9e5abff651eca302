package org.recoveryworkbench.ota.internal.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** The binary patch formats of update packages. */
public enum PatchFormat {
  /** BSDIFF40, and BSDF2 with its choice of compressors. */
  BSDIFF,
  /** IMGDIFF2, which patches the content of deflated parts and compresses them again. */
  IMGDIFF;

  /** Tells the format as {@code apply_patch} does, which takes only BSDIFF40 and IMGDIFF2. */
  public static Optional<PatchFormat> of(ByteSource patch) throws IOException {
    if (startsWith(patch, Bsdiff.LEGACY_MAGIC)) {
      return Optional.of(BSDIFF);
    }
    return startsWith(patch, Imgdiff.MAGIC) ? Optional.of(IMGDIFF) : Optional.empty();
  }

  static boolean startsWith(ByteSource patch, String magic) throws IOException {
    return patch.size() >= magic.length()
        && magic.equals(new String(patch.readBytes(0, magic.length()), ISO_8859_1));
  }

  /**
   * Streams the patched source to {@code out}, which stays open.
   *
   * @param limitBytes the most that there is room for; no more is ever written
   * @return how many bytes were written
   * @throws InputException if the patch is corrupt, or does not fit the source or the limit
   */
  public long apply(ByteSource source, ByteSource patch, OutputStream out, long limitBytes)
      throws IOException {
    return switch (this) {
      case BSDIFF -> Bsdiff.apply(source, patch, out, limitBytes);
      case IMGDIFF -> Imgdiff.apply(source, patch, out, limitBytes);
    };
  }

  InputException corrupt(String problem) {
    return new InputException("The %s patch is corrupt: %s.".formatted(this, problem));
  }

  InputException tooLong(long limitBytes) {
    return new InputException(
        "The %s patch gives more than the %d bytes that there is room for."
            .formatted(this, limitBytes));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
