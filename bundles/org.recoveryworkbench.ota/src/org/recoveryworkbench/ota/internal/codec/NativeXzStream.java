package org.recoveryworkbench.ota.internal.codec;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/**
 * Decodes one xz stream with the liblzma of a 64-bit Linux host. JNA is optional: without it, or
 * without the library, this class fails to link.
 */
final class NativeXzStream extends ChunkedInputStream {
  private static final NativeLibrary LIBLZMA = load();
  private static final Function START = LIBLZMA.getFunction("lzma_stream_decoder");
  private static final Function DECODE = LIBLZMA.getFunction("lzma_code");
  private static final Function END = LIBLZMA.getFunction("lzma_end");

  // struct lzma_stream and enum lzma_ret, from lzma/base.h.
  private static final int STREAM_BYTES = 136;
  private static final int NEXT_IN = 0;
  private static final int AVAIL_IN = 8;
  private static final int NEXT_OUT = 24;
  private static final int AVAIL_OUT = 32;
  private static final int LZMA_OK = 0;
  private static final int LZMA_STREAM_END = 1;
  private static final int LZMA_MEMLIMIT_ERROR = 6;
  private static final int LZMA_FORMAT_ERROR = 7;
  private static final int LZMA_BUF_ERROR = 10;
  private static final int LZMA_RUN = 0;

  private static final int INPUT_BYTES = 64 * 1024;
  private static final int OUTPUT_BYTES = 256 * 1024;

  private final InputStream in;
  private final byte[] chunk = new byte[INPUT_BYTES];
  private final Memory stream = new Memory(STREAM_BYTES);
  private final Memory input = new Memory(INPUT_BYTES);
  private final Memory output = new Memory(OUTPUT_BYTES);
  private int status;

  NativeXzStream(InputStream in, long memoryLimitBytes) {
    this.in = in;
    stream.clear();
    status = START.invokeInt(new Object[] {stream, memoryLimitBytes, 0});
  }

  private static NativeLibrary load() {
    if (!Platform.isLinux() || Native.POINTER_SIZE != Long.BYTES) {
      throw new UnsatisfiedLinkError("liblzma is used only on 64-bit Linux");
    }
    return NativeLibrary.getInstance("liblzma.so.5");
  }

  /** Links this class. */
  static boolean isAvailable() {
    return true;
  }

  @Override
  protected int readChunk(byte[] into, int offset, int length) throws IOException {
    int room = Math.min(length, OUTPUT_BYTES);
    stream.setPointer(NEXT_OUT, output);
    stream.setLong(AVAIL_OUT, room);
    while (status == LZMA_OK && stream.getLong(AVAIL_OUT) > 0) {
      if (stream.getLong(AVAIL_IN) == 0) {
        refill();
      }
      status = DECODE.invokeInt(new Object[] {stream, LZMA_RUN});
    }
    if (status != LZMA_OK && status != LZMA_STREAM_END) {
      throw failure();
    }
    int count = room - (int) stream.getLong(AVAIL_OUT);
    output.read(0, into, offset, count);
    return count == 0 ? -1 : count;
  }

  private void refill() throws IOException {
    int count = in.readNBytes(chunk, 0, INPUT_BYTES);
    input.write(0, chunk, 0, count);
    stream.setPointer(NEXT_IN, input);
    stream.setLong(AVAIL_IN, count);
  }

  private IOException failure() {
    return switch (status) {
      case LZMA_BUF_ERROR -> new EOFException("Unexpected end of input");
      case LZMA_FORMAT_ERROR -> new IOException("Input is not in the XZ format");
      case LZMA_MEMLIMIT_ERROR -> new IOException("Its dictionary is larger than a phone allows");
      default -> new IOException("liblzma reports error " + status);
    };
  }

  @Override
  public void close() throws IOException {
    if (stream.valid()) {
      END.invokeVoid(new Object[] {stream});
      stream.close();
      input.close();
      output.close();
    }
    in.close();
  }
}
