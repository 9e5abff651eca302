package org.recoveryworkbench.ota.internal.payload;

import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import org.recoveryworkbench.core.internal.ByteText;

/** Writes a protocol buffers message by field number. */
final class ProtoBuilder {
  private static final int BUFFER_BYTES = 64;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CodedOutputStream out = CodedOutputStream.newInstance(bytes, BUFFER_BYTES);

  ProtoBuilder number(int field, long value) throws IOException {
    out.writeUInt64(field, value);
    return this;
  }

  ProtoBuilder fixed32(int field, int value) throws IOException {
    out.writeFixed32(field, value);
    return this;
  }

  ProtoBuilder bytes(int field, byte[] value) throws IOException {
    out.writeByteArray(field, value);
    return this;
  }

  ProtoBuilder text(int field, String value) throws IOException {
    return bytes(field, ByteText.encode(value));
  }

  ProtoBuilder hex(int field, String value) throws IOException {
    return bytes(field, HexFormat.of().parseHex(value));
  }

  ProtoBuilder message(int field, ProtoBuilder value) throws IOException {
    return bytes(field, value.build());
  }

  byte[] build() throws IOException {
    out.flush();
    return bytes.toByteArray();
  }
}
