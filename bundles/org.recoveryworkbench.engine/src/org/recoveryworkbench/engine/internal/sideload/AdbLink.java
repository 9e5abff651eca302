package org.recoveryworkbench.engine.internal.sideload;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;

/**
 * The device's end of a connection to an adb server. Like recovery's minadbd, it asks for no
 * authentication and serves one stream.
 */
final class AdbLink {
  private static final int NEWEST_VERSION = 0x01000001;
  private static final String BANNER = "sideload::ro.product.model=Recovery Workbench";
  private static final int OWN_ID = 1;

  private final InputStream in;
  private final OutputStream out;
  private int hostId;
  private boolean accepted;
  private boolean mayWrite;
  private boolean owesOkay;
  private ByteBuffer received = ByteBuffer.allocate(0);

  AdbLink(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  /** Answers the host until it asks for a service that a release has, which is not accepted yet. */
  Service awaitService(Release release) throws IOException {
    boolean connected = false;
    while (true) {
      AdbMessage message = AdbMessage.read(in);
      if (message.command() == AdbMessage.CNXN) {
        int version = Math.min(message.arg0(), NEWEST_VERSION);
        new AdbMessage(AdbMessage.CNXN, version, AdbMessage.MAX_PAYLOAD, BANNER.getBytes(US_ASCII))
            .write(out);
        connected = true;
      } else if (message.command() == AdbMessage.OPEN && connected && message.arg0() != 0) {
        String name = new String(message.payload(), US_ASCII).split("\0", -1)[0];
        Optional<Service> service = Service.named(name, release);
        if (service.isPresent()) {
          hostId = message.arg0();
          return service.get();
        }
        refuse(message);
      }
    }
  }

  /** Opens the stream that the host has asked for. */
  void accept() throws IOException {
    accepted = true;
    mayWrite = true;
    new AdbMessage(AdbMessage.OKAY, OWN_ID, hostId).write(out);
  }

  /** Fills an array from the stream. */
  void read(byte[] into) throws IOException {
    for (int filled = 0; filled < into.length; ) {
      while (!owesOkay) {
        takeMessage();
      }
      int count = Math.min(received.remaining(), into.length - filled);
      received.get(into, filled, count);
      filled += count;
      if (!received.hasRemaining()) {
        owesOkay = false;
        new AdbMessage(AdbMessage.OKAY, OWN_ID, hostId).write(out);
      }
    }
  }

  /** Sends a word to the client, once the host has acknowledged the one before. */
  void write(String word) throws IOException {
    while (!mayWrite) {
      takeMessage();
    }
    mayWrite = false;
    new AdbMessage(AdbMessage.WRTE, OWN_ID, hostId, word.getBytes(US_ASCII)).write(out);
  }

  void closeStream() throws IOException {
    new AdbMessage(AdbMessage.CLSE, accepted ? OWN_ID : 0, hostId).write(out);
  }

  private void takeMessage() throws IOException {
    AdbMessage message = AdbMessage.read(in);
    boolean ours = message.arg1() == OWN_ID;
    if (message.command() == AdbMessage.OPEN) {
      refuse(message);
    } else if (message.command() == AdbMessage.CNXN
        || ours && message.command() == AdbMessage.CLSE) {
      throw SideloadException.clientGone();
    } else if (ours && message.command() == AdbMessage.OKAY) {
      mayWrite = true;
    } else if (ours && message.command() == AdbMessage.WRTE) {
      if (owesOkay) {
        throw new SideloadException("adb sent more than it was asked for");
      }
      owesOkay = true;
      received = ByteBuffer.wrap(message.payload());
    }
  }

  private void refuse(AdbMessage open) throws IOException {
    new AdbMessage(AdbMessage.CLSE, 0, open.arg0()).write(out);
  }
}
