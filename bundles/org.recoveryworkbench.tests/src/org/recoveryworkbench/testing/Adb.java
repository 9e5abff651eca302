package org.recoveryworkbench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Closeable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The stock adb client with a server of its own, on a free loopback port. It looks for no
 * emulators, USB devices or mDNS services, and keeps its key in a folder of the test.
 */
public final class Adb implements Closeable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Duration LIMIT = Duration.ofSeconds(60);

  private final HostTool tool = HostTool.named("adb");
  private final Path home;
  private final int serverPort;
  private final Process server;

  public Adb(Path home) throws IOException, InterruptedException {
    this.home = home;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
      serverPort = free.getLocalPort();
    }
    server =
        isolated("-P", serverPort, "nodaemon", "server")
            .redirectOutput(home.resolve("adb.log").toFile())
            .start();
    Instant deadline = Instant.now().plus(LIMIT);
    while (!isListening()) {
      assertTrue(server.isAlive() && Instant.now().isBefore(deadline), "the adb server starts");
      Thread.sleep(10);
    }
  }

  /** Connects to a device on a loopback port. */
  public void connect(int port) throws IOException, InterruptedException {
    String output = run(port, "connect", LOOPBACK + ":" + port).output();
    assertTrue(output.startsWith("connected to"), output);
  }

  /** Starts a command for the device on a port. Naming the host keeps it from starting a server. */
  public Process start(int port, Object... arguments) throws IOException {
    List<Object> all =
        new ArrayList<>(List.of("-H", LOOPBACK, "-P", serverPort, "-s", LOOPBACK + ":" + port));
    all.addAll(List.of(arguments));
    return isolated(all.toArray()).start();
  }

  public HostTool.Result run(int port, Object... arguments)
      throws IOException, InterruptedException {
    return finish(start(port, arguments));
  }

  public static HostTool.Result finish(Process client) throws IOException, InterruptedException {
    client.getOutputStream().close();
    String output = new String(client.getInputStream().readAllBytes(), UTF_8);
    return new HostTool.Result(client.waitFor(), output);
  }

  /** Ends the server with no farewell to its devices. */
  public void kill() {
    server.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }

  private ProcessBuilder isolated(Object... arguments) {
    ProcessBuilder command = tool.command(arguments);
    Map<String, String> environment = command.environment();
    environment.keySet().removeIf(name -> name.startsWith("ADB_") || name.startsWith("ANDROID_"));
    List.of("ADB_MDNS", "ADB_EMU", "ADB_USB", "ADB_LOCAL_TRANSPORT_MAX_PORT")
        .forEach(name -> environment.put(name, "0"));
    List.of("HOME", "TMPDIR").forEach(name -> environment.put(name, home.toString()));
    return command;
  }

  private boolean isListening() throws IOException {
    try (Socket probe = new Socket(LOOPBACK, serverPort)) {
      return probe.isConnected();
    } catch (ConnectException notYet) {
      return false;
    }
  }
}
