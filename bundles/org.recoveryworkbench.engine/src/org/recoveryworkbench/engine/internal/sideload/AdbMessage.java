package org.recoveryworkbench.engine.internal.sideload;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * One message of adb's transport: six little-endian words and a payload. See protocol.txt in adb.
 */
record AdbMessage(int command, int arg0, int arg1, byte[] payload) {
  static final int CNXN = 0x4E584E43;
  static final int OPEN = 0x4E45504F;
  static final int OKAY = 0x59414B4F;
  static final int WRTE = 0x45545257;
  static final int CLSE = 0x45534C43;

  static final int MAX_PAYLOAD = 1 << 20;

  private static final int HEADER_SIZE = 24;

  AdbMessage(int command, int arg0, int arg1) {
    this(command, arg0, arg1, new byte[0]);
  }

  /** Reads a message. Newer hosts send zero in place of its checksum. */
  static AdbMessage read(InputStream in) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(readFully(in, HEADER_SIZE)).order(ByteOrder.LITTLE_ENDIAN);
    int command = header.getInt();
    int arg0 = header.getInt();
    int arg1 = header.getInt();
    int length = header.getInt();
    int checksum = header.getInt();
    if (header.getInt() != ~command || length < 0 || length > MAX_PAYLOAD) {
      throw new SideloadException("the client does not speak adb's protocol");
    }
    AdbMessage message = new AdbMessage(command, arg0, arg1, readFully(in, length));
    if (checksum != 0 && checksum != message.checksum()) {
      throw new SideloadException("a message from adb has a wrong checksum");
    }
    return message;
  }

  void write(OutputStream out) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(HEADER_SIZE + payload.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(command).putInt(arg0).putInt(arg1);
    bytes.putInt(payload.length).putInt(checksum()).putInt(~command);
    out.write(bytes.put(payload).array());
  }

  private int checksum() {
    int sum = 0;
    for (byte value : payload) {
      sum += Byte.toUnsignedInt(value);
    }
    return sum;
  }

  private static byte[] readFully(InputStream in, int length) throws IOException {
    byte[] bytes = new byte[length];
    if (in.readNBytes(bytes, 0, length) < length) {
      throw SideloadException.clientGone();
    }
    return bytes;
  }
}
