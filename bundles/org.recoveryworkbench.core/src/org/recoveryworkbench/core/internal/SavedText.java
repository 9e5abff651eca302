package org.recoveryworkbench.core.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A text file as an editor saved it. The text has no byte order mark; its line ends are untouched.
 */
public record SavedText(String text, Encoding encoding) {
  /** How the text was stored. A phone reads only {@link #PLAIN}. */
  public enum Encoding {
    /** UTF-8 with no mark; other bytes survive as {@link ByteText} describes. */
    PLAIN,
    UTF_8_WITH_BOM,
    UTF_16,
    UTF_32
  }

  /** Reads a file of at most {@code limitBytes}, and refuses a longer one without reading on. */
  public static SavedText read(Path file, int limitBytes) throws IOException {
    return decode(readBytes(file, limitBytes));
  }

  /** Reads a small file whole, and refuses one longer than {@code limitBytes}. */
  public static byte[] readBytes(Path file, int limitBytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder; a file is needed here.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limitBytes + 1);
      if (bytes.length > limitBytes) {
        throw new InputException(
            "%s is larger than %s, the limit for a file of this kind."
                .formatted(file, Sizes.describe(limitBytes)));
      }
      return bytes;
    }
  }

  /** Decodes by the byte order mark, or by the zero bytes of UTF-16 that was saved without one. */
  public static SavedText decode(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return new SavedText(ByteText.decode(bytes, 3, bytes.length - 3), Encoding.UTF_8_WITH_BOM);
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new SavedText(new String(bytes, Charset.forName("UTF-32")), Encoding.UTF_32);
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      Charset charset = bytes[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE;
      return new SavedText(new String(bytes, 2, bytes.length - 2, charset), Encoding.UTF_16);
    }
    if (everyOtherByteIsZero(bytes, 1) || everyOtherByteIsZero(bytes, 0)) {
      return new SavedText(new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE), Encoding.UTF_16);
    }
    return new SavedText(ByteText.decode(bytes), Encoding.PLAIN);
  }

  /** Returns the lines, whichever of LF, CRLF and CR ends them. */
  public List<String> lines() {
    return text.lines().toList();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean everyOtherByteIsZero(byte[] bytes, int zeroAt) {
    for (int i = 0; i + 1 < Math.min(bytes.length, 8); i += 2) {
      if (bytes[i + zeroAt] != 0 || bytes[i + 1 - zeroAt] == 0) {
        return false;
      }
    }
    return bytes.length >= 4 && bytes.length % 2 == 0;
  }
}
