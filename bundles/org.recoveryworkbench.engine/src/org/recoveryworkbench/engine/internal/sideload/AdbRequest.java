package org.recoveryworkbench.engine.internal.sideload;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;

/** A service that a client has opened. Closing it tells the client that recovery is done. */
public final class AdbRequest implements Closeable {
  private static final int COPY_BYTES = 1 << 20;
  private static final Patience FAREWELL = new Patience(Duration.ofSeconds(2), () -> {});

  private final Cable cable;
  private final AdbLink link;
  private final Service service;
  private Optional<String> lastWord = Optional.empty();
  private boolean closed;

  AdbRequest(Cable cable, AdbLink link, Service service) {
    this.cable = cable;
    this.link = link;
    this.service = service;
  }

  public Service service() {
    return service;
  }

  Cable cable() {
    return cable;
  }

  /** Starts to read a package on demand, which works until this is closed. */
  public RemotePackage open(Service.OnDemand offer) throws IOException {
    link.accept();
    RemotePackage remote = new RemotePackage(link, offer);
    // Recovery says the same whether or not the install works.
    lastWord = Optional.of("DONEDONE");
    return remote;
  }

  /** Takes a whole package, and lets the client go. */
  public void receive(Service.Upload upload, OutputStream into) throws IOException {
    link.accept();
    for (long left = upload.size(); left > 0; left -= COPY_BYTES) {
      byte[] part = new byte[(int) Math.min(left, COPY_BYTES)];
      link.read(part);
      into.write(part);
    }
    lastWord = Optional.of("OKAY");
    close();
  }

  /** Ends the stream, or refuses it if it was never used. */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (cable) {
      cable.setPatience(FAREWELL);
      if (service instanceof Service.Reboot) {
        link.accept();
      }
      if (lastWord.isPresent()) {
        link.write(lastWord.get());
      }
      link.closeStream();
      cable.drain();
    } catch (SideloadException gone) {
      // There is nobody left to tell, and what was read is good.
    }
  }
}
