package org.recoveryworkbench.edify.internal.eval;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.syntax.Literals;

/** What an expression yields. */
public sealed interface Value {
  Text TRUE = new Text("t");
  Text FALSE = new Text("");
  Value INVALID_BLOB = new InvalidBlob();

  static Text of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  static Text of(String text) {
    return new Text(text);
  }

  /** Returns the value as a script would write it, or a blob in words. */
  String describe();

  /** A byte string, held as {@link ByteText} describes. Only the empty one is false. */
  record Text(String text) implements Value {
    @Override
    public String describe() {
      return Literals.quote(text);
    }
  }

  /**
   * Bytes that are read only when a function needs them.
   *
   * @param origin the entry or file that they come from
   */
  record Blob(String origin, long size, Content content) implements Value {
    public static Blob of(String origin, byte[] bytes) {
      return new Blob(origin, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    @Override
    public String describe() {
      return "the contents of " + origin + " (" + Sizes.describe(size) + ")";
    }
  }

  /** What older updaters yield for an entry or a file that they cannot read. */
  record InvalidBlob() implements Value {
    @Override
    public String describe() {
      return "contents that could not be read";
    }
  }

  /** Opens a blob from its start, any number of times. The caller closes the stream. */
  @FunctionalInterface
  interface Content {
    InputStream open() throws IOException;
  }
}
