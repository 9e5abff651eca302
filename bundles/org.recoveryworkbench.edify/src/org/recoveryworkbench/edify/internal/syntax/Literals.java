package org.recoveryworkbench.edify.internal.syntax;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.recoveryworkbench.core.internal.ByteText;

/** Converts between a string's value and the way a script writes it. */
public final class Literals {
  private Literals() {}

  /** Returns the value of a quoted string. Mirrors the STR state of edify/lexer.ll. */
  public static String unquote(String quoted) {
    String body = quoted.substring(1, quoted.length() - 1);
    if (body.indexOf('\\') < 0) {
      return body;
    }
    byte[] in = ByteText.encode(body);
    ByteArrayOutputStream value = new ByteArrayOutputStream(in.length);
    int at = 0;
    while (at < in.length) {
      int escape = in[at] == '\\' && at + 1 < in.length ? "nt\"\\".indexOf(in[at + 1]) : -1;
      if (escape >= 0) {
        value.write("\n\t\"\\".charAt(escape));
        at += 2;
      } else if (isHexEscape(in, at)) {
        int code = HexFormat.fromHexDigit(in[at + 2]) << 4 | HexFormat.fromHexDigit(in[at + 3]);
        if (code == 0) {
          break;
        }
        value.write(code);
        at += 4;
      } else {
        value.write(in[at++]);
      }
    }
    return ByteText.decode(value.toByteArray());
  }

  /** Returns the quoted string, on one line, that has this value. */
  public static String quote(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : value.codePoints().toArray()) {
      int escape = "\n\t\"\\".indexOf(c);
      if (escape >= 0) {
        quoted.append('\\').append("nt\"\\".charAt(escape));
      } else if (c < ' ' || c == 0x7F || ByteText.isEscapedByte(c)) {
        quoted.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isHexEscape(byte[] in, int at) {
    return at + 3 < in.length
        && in[at] == '\\'
        && in[at + 1] == 'x'
        && HexFormat.isHexDigit(in[at + 2])
        && HexFormat.isHexDigit(in[at + 3]);
  }
}
