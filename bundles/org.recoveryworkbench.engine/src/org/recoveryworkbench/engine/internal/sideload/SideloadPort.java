package org.recoveryworkbench.engine.internal.sideload;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;

/**
 * The port on 127.0.0.1 at which a device waits for adb. Hosts may come and go, and several may be
 * connected; the first that asks for a service gets it.
 */
public final class SideloadPort implements Closeable {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};
  private static final int MOST_HOSTS = 8;

  private final ServerSocket server = new ServerSocket();
  private final Set<Cable> waiting = new HashSet<>();
  private Optional<AdbRequest> winner = Optional.empty();

  private SideloadPort() throws IOException {}

  /** Starts to listen. Port 0 is any free one. */
  public static SideloadPort open(int port) throws IOException {
    SideloadPort opened = new SideloadPort();
    try {
      opened.server.bind(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port));
      opened.server.setSoTimeout(Patience.POLL_MILLIS);
      return opened;
    } catch (IOException e) {
      opened.close();
      throw new InputException(
          "Cannot listen on 127.0.0.1:%d: %s. Choose another port, or 0 for any free one."
              .formatted(port, e.getMessage()),
          e);
    }
  }

  public int number() {
    return server.getLocalPort();
  }

  /** Waits, once, for a client to ask for a service of a release. Empty if none does in time. */
  public Optional<AdbRequest> await(Release release, Patience patience) throws IOException {
    long start = System.nanoTime();
    while (!hasWinner() && patience.lastsSince(start)) {
      try {
        admit(new Cable(server.accept(), new Patience(patience.limit(), () -> {})), release);
      } catch (SocketTimeoutException quiet) {
        continue;
      }
    }
    return takeWinner(patience);
  }

  /** Drops all hosts but that of a request that was handed out. */
  @Override
  public synchronized void close() throws IOException {
    server.close();
    waiting.forEach(Cable::close);
  }

  private synchronized void admit(Cable cable, Release release) {
    if (waiting.size() >= MOST_HOSTS) {
      cable.close();
      return;
    }
    waiting.add(cable);
    Thread thread = new Thread(() -> negotiate(cable, release), "adb sideload");
    thread.setDaemon(true);
    thread.start();
  }

  private void negotiate(Cable cable, Release release) {
    try {
      AdbLink link = cable.link();
      offer(new AdbRequest(cable, link, link.awaitService(release)));
    } catch (IOException gone) {
      drop(cable);
    }
  }

  private synchronized void offer(AdbRequest request) {
    if (winner.isEmpty()) {
      winner = Optional.of(request);
    }
  }

  private synchronized boolean hasWinner() {
    return winner.isPresent();
  }

  private synchronized Optional<AdbRequest> takeWinner(Patience patience) {
    if (winner.isPresent()) {
      Cable cable = winner.get().cable();
      waiting.remove(cable);
      cable.setPatience(patience);
    }
    return winner;
  }

  private synchronized void drop(Cable cable) {
    waiting.remove(cable);
    cable.close();
  }
}
