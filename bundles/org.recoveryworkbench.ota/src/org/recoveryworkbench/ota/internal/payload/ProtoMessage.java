package org.recoveryworkbench.ota.internal.payload;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.ByteText;

/**
 * A protocol buffers message, read by field number. Each question scans the message anew, which is
 * quick for these small or flat messages and keeps nothing in memory but the bytes.
 */
final class ProtoMessage {
  private static final ProtoMessage EMPTY = new ProtoMessage(ByteBuffer.allocate(0));

  /** Turns a nested message into a value. */
  interface Reader<T> {
    T read(ProtoMessage message) throws IOException;
  }

  private interface FieldReader {
    void read(CodedInputStream in) throws IOException;
  }

  private final ByteBuffer bytes;

  ProtoMessage(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** Returns a varint field; as everywhere in the format, the last occurrence counts. */
  long number(int field, long fallback) throws IOException {
    long[] last = {fallback};
    scan(field, WireFormat.WIRETYPE_VARINT, in -> last[0] = in.readUInt64());
    return last[0];
  }

  int fixed32(int field, int fallback) throws IOException {
    int[] last = {fallback};
    scan(field, WireFormat.WIRETYPE_FIXED32, in -> last[0] = in.readFixed32());
    return last[0];
  }

  Optional<ProtoMessage> find(int field) throws IOException {
    List<ProtoMessage> last = new ArrayList<>();
    scan(
        field,
        WireFormat.WIRETYPE_LENGTH_DELIMITED,
        in -> {
          last.clear();
          last.add(nested(in));
        });
    return last.stream().findAny();
  }

  /** Returns a nested message, string or bytes field; an absent one is empty. */
  ProtoMessage get(int field) throws IOException {
    return find(field).orElse(EMPTY);
  }

  <T> List<T> repeated(int field, Reader<T> reader) throws IOException {
    List<T> values = new ArrayList<>();
    scan(field, WireFormat.WIRETYPE_LENGTH_DELIMITED, in -> values.add(reader.read(nested(in))));
    return List.copyOf(values);
  }

  int size() {
    return bytes.remaining();
  }

  byte[] asBytes() {
    byte[] copy = new byte[bytes.remaining()];
    bytes.get(0, copy);
    return copy;
  }

  String asText() {
    return ByteText.decode(asBytes());
  }

  String asHex() {
    return HexFormat.of().formatHex(asBytes());
  }

  private ProtoMessage nested(CodedInputStream in) throws IOException {
    int length = in.readRawVarint32();
    int start = in.getTotalBytesRead();
    in.skipRawBytes(length);
    return new ProtoMessage(bytes.slice(start, length));
  }

  private void scan(int field, int wireType, FieldReader reader) throws IOException {
    CodedInputStream in = CodedInputStream.newInstance(bytes);
    for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
      if (WireFormat.getTagFieldNumber(tag) == field
          && WireFormat.getTagWireType(tag) == wireType) {
        reader.read(in);
      } else {
        in.skipField(tag);
      }
    }
  }
}
