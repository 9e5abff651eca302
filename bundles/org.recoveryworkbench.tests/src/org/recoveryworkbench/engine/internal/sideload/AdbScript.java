package org.recoveryworkbench.engine.internal.sideload;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.recoveryworkbench.core.internal.Release;

/** All that an adb server sends, written down ahead and played to a device with no socket. */
public final class AdbScript {
  private static final int HOST_ID = 7;
  private static final int DEVICE_ID = 1;
  private static final int MOST_BYTES = 20_000;

  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

  /** Connects as the oldest protocol does. */
  public AdbScript() throws IOException {
    new AdbMessage(AdbMessage.CNXN, 0x01000000, 4096, "host::\0".getBytes(US_ASCII)).write(sent);
  }

  public AdbScript open(String service) throws IOException {
    new AdbMessage(AdbMessage.OPEN, HOST_ID, 0, (service + "\0").getBytes(US_ASCII)).write(sent);
    return this;
  }

  public AdbScript okay() throws IOException {
    new AdbMessage(AdbMessage.OKAY, HOST_ID, DEVICE_ID).write(sent);
    return this;
  }

  public AdbScript data(byte[] payload) throws IOException {
    new AdbMessage(AdbMessage.WRTE, HOST_ID, DEVICE_ID, payload).write(sent);
    return this;
  }

  public byte[] bytes() {
    return sent.toByteArray();
  }

  /** Returns the start of the package that a device gets, having read its last byte first. */
  public static byte[] play(byte[] script) throws IOException {
    AdbLink link = new AdbLink(new ByteArrayInputStream(script), OutputStream.nullOutputStream());
    Service service = link.awaitService(Release.V11);
    link.accept();
    if (service instanceof Service.OnDemand offer) {
      RemotePackage remote = new RemotePackage(link, offer);
      try {
        remote.readBytes(remote.size() - 1, 1);
        return remote.stream().readNBytes(MOST_BYTES);
      } catch (RemotePackage.Lost e) {
        throw (SideloadException) e.getCause();
      }
    }
    byte[] start =
        new byte
            [service instanceof Service.Upload upload
                ? (int) Math.min(upload.size(), MOST_BYTES)
                : 0];
    link.read(start);
    return start;
  }
}
