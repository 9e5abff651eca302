package org.recoveryworkbench.engine.internal.sideload;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.testing.Adb;
import org.recoveryworkbench.testing.HostTool;

/** The port, with the stock adb client at its other end. */
@Timeout(120)
class SideloadPortTest {
  private static final Patience PATIENT = new Patience(Duration.ofSeconds(60), () -> {});
  private static final int BLOCK = 65536;

  private final byte[] content = Images.randomBytes(1, 5 * BLOCK + 17);
  @TempDir Path folder;
  private Path file;
  private SideloadPort port;

  @BeforeEach
  void listen() throws IOException {
    file = Files.write(folder.resolve("ota.zip"), content);
    port = SideloadPort.open(0);
  }

  @AfterEach
  void stopListening() throws IOException {
    port.close();
  }

  private Future<AdbRequest> await(Release release) {
    FutureTask<AdbRequest> request =
        new FutureTask<>(() -> port.await(release, PATIENT).orElseThrow());
    new Thread(request).start();
    return request;
  }

  private static RemotePackage open(AdbRequest request) throws IOException {
    return request.open((Service.OnDemand) request.service());
  }

  @Test
  void blocksAreReadInAnyOrderWhateverElseIsTriedFirst() throws Exception {
    Future<AdbRequest> asked = await(Release.V9);
    try (Adb adb = new Adb(folder);
        Socket silent = new Socket("127.0.0.1", port.number());
        Socket stranger = new Socket("127.0.0.1", port.number())) {
      stranger.getOutputStream().write(new byte[24]);
      assertEquals(-1, stranger.getInputStream().read());
      adb.connect(port.number());
      assertEquals("sideload\n", adb.run(port.number(), "get-state").output());
      assertNotEquals(0, adb.run(port.number(), "shell", "true").status());
      Process client = adb.start(port.number(), "sideload", file);

      try (AdbRequest request = asked.get()) {
        port.close();
        assertEquals(-1, silent.getInputStream().read());
        RemotePackage remote = open(request);
        assertEquals(content[content.length - 1], remote.readBytes(content.length - 1, 1)[0]);
        assertArrayEquals(content, remote.stream().readAllBytes());
      }

      HostTool.Result result = Adb.finish(client);
      assertEquals(0, result.status(), result.output());
      assertTrue(result.output().contains("Total xfer: 1.00x"), result.output());
    }
  }

  @Test
  void kitKatTakesTheWholePackage() throws Exception {
    Future<AdbRequest> asked = await(Release.V4_4);
    try (Adb adb = new Adb(folder)) {
      adb.connect(port.number());
      Process client = adb.start(port.number(), "sideload", file);
      ByteArrayOutputStream received = new ByteArrayOutputStream();

      try (AdbRequest request = asked.get()) {
        request.receive((Service.Upload) request.service(), received);
      }

      assertEquals(0, Adb.finish(client).status());
      assertArrayEquals(content, received.toByteArray());
    }
  }

  @Test
  void aBlockThatChangesFailsThatReadAndAllAfterIt() throws Exception {
    Future<AdbRequest> asked = await(Release.V11);
    try (Adb adb = new Adb(folder)) {
      adb.connect(port.number());
      Process client = adb.start(port.number(), "sideload", file);

      try (AdbRequest request = asked.get()) {
        RemotePackage remote = open(request);
        remote.stream().readAllBytes();
        content[2 * BLOCK]++;
        Files.write(file, content);

        remote.readBytes(BLOCK, 1);
        RemotePackage.Lost failure =
            assertThrows(RemotePackage.Lost.class, () -> remote.readBytes(2 * BLOCK, 1));
        assertTrue(
            failure.getMessage().contains("block 2 of the package differs between two reads"));
        assertThrows(RemotePackage.Lost.class, () -> remote.readBytes(BLOCK, 1));
      }

      assertEquals(0, Adb.finish(client).status());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClientOrServerThatIsKilledFailsTheNextRead(boolean server) throws Exception {
    Future<AdbRequest> asked = await(Release.V7_1);
    try (Adb adb = new Adb(folder)) {
      adb.connect(port.number());
      Process client = adb.start(port.number(), "sideload", file);

      try (AdbRequest request = asked.get()) {
        RemotePackage remote = open(request);
        remote.readBytes(0, 1);
        if (server) {
          adb.kill();
        } else {
          client.destroyForcibly();
        }
        client.waitFor();

        RemotePackage.Lost failure =
            assertThrows(RemotePackage.Lost.class, () -> remote.readBytes(BLOCK, 1));
        assertTrue(failure.getMessage().contains("went away"), failure.getMessage());
      }
    }
  }

  @Test
  void theWaitEndsWithThePatience() throws IOException {
    assertEquals(
        Optional.empty(), port.await(Release.V11, new Patience(Duration.ofMillis(1), () -> {})));
    Patience cancelled =
        new Patience(
            PATIENT.limit(),
            () -> {
              throw new CancellationException();
            });
    assertThrows(CancellationException.class, () -> port.await(Release.V11, cancelled));
  }

  @Test
  void aPortInUseIsNamed() {
    InputException refusal =
        assertThrows(InputException.class, () -> SideloadPort.open(port.number()));

    assertTrue(refusal.getMessage().startsWith("Cannot listen on 127.0.0.1:" + port.number()));
  }
}
