package org.recoveryworkbench.engine.internal.sideload;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A socket whose reads can be cancelled, and whose failures all mean that adb has gone. */
final class Cable implements Closeable {
  private final Socket socket;
  private volatile Patience patience;

  Cable(Socket socket, Patience patience) {
    this.socket = socket;
    this.patience = patience;
  }

  AdbLink link() throws IOException {
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(Patience.POLL_MILLIS);
    return new AdbLink(new Incoming(), new Outgoing());
  }

  void setPatience(Patience chosen) {
    patience = chosen;
  }

  /** Lets the host read all that was sent: closing with input unread would reset the connection. */
  void drain() throws IOException {
    try {
      socket.shutdownOutput();
    } catch (SocketException reset) {
      throw SideloadException.clientGone();
    }
    new Incoming().skip(AdbMessage.MAX_PAYLOAD);
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      // The socket is released all the same.
    }
  }

  /** What adb sends. */
  @NonNullByDefault({})
  private final class Incoming extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      long start = System.nanoTime();
      while (patience.lastsSince(start)) {
        try {
          return socket.getInputStream().read(into, offset, length);
        } catch (SocketTimeoutException quiet) {
          continue;
        } catch (SocketException reset) {
          return -1;
        }
      }
      throw new SideloadException(
          "adb did not answer for %d seconds".formatted(patience.limit().toSeconds()));
    }
  }

  /** What adb is sent. */
  @NonNullByDefault({})
  private final class Outgoing extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        socket.getOutputStream().write(bytes, offset, length);
      } catch (SocketException reset) {
        throw SideloadException.clientGone();
      }
    }
  }
}
