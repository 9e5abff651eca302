package org.recoveryworkbench.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Converts between a phone's byte strings and Java strings without loss.
 *
 * <p>File names and script values are any bytes, usually UTF-8. A byte that is not part of valid
 * UTF-8 becomes one of the unpaired surrogates U+DC80 to U+DCFF, and turns back into that byte.
 */
public final class ByteText {
  private static final int ESCAPE_BASE = 0xDC00;

  private ByteText() {}

  public static String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  public static String decode(byte[] bytes, int offset, int length) {
    String text = new String(bytes, offset, length, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
    CharBuffer out = CharBuffer.allocate(length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE_BASE | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  public static byte[] encode(String text) {
    if (text.codePoints().noneMatch(ByteText::isEscapedByte)) {
      return text.getBytes(UTF_8);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
    for (int codePoint : text.codePoints().toArray()) {
      if (isEscapedByte(codePoint)) {
        out.write(codePoint);
      } else {
        out.writeBytes(Character.toString(codePoint).getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }

  /** Tells whether a code point stands for a byte that was not valid UTF-8. */
  public static boolean isEscapedByte(int codePoint) {
    return codePoint >= ESCAPE_BASE + 0x80 && codePoint <= ESCAPE_BASE + 0xFF;
  }
}
