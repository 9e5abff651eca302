package org.recoveryworkbench.engine.internal.sideload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.storage.internal.fs.Images;

/** What no stock client sends. */
class AdbLinkTest {
  private static void assertFails(String cause, byte[] script) {
    String message =
        assertThrows(SideloadException.class, () -> AdbScript.play(script)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aPackageArrivesWholeHoweverItIsCutIntoMessages() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      byte[] zip = Images.randomBytes(round, 4097 + random.nextInt(15_000));
      int last = (zip.length - 1) / 4096;
      AdbScript script = new AdbScript().open("sideload-host:" + zip.length + ":4096");
      for (int block :
          IntStream.concat(IntStream.of(last), IntStream.rangeClosed(0, last)).toArray()) {
        int end = Math.min(zip.length, (block + 1) * 4096);
        script.okay();
        for (int at = block * 4096; at < end; ) {
          int next = Math.min(end, at + random.nextInt(3000));
          script.data(Arrays.copyOfRange(zip, at, next));
          at = next;
        }
      }

      assertArrayEquals(zip, AdbScript.play(script.bytes()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sideload-host:100:4095, not of 4095 bytes",
    "sideload-host:100:4194305, not of 4194305 bytes",
    "sideload-host:1073741825:4096, at most 1 GiB"
  })
  void sizesPastRecoverysLimitsAreRefused(String service, String cause) throws IOException {
    assertFails(cause, new AdbScript().open(service).bytes());
  }

  @Test
  void anotherProtocolIsNamed() {
    assertFails(
        "does not speak adb's protocol",
        "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
  }

  @Test
  void aDamagedMessageIsNoticed() throws IOException {
    byte[] script = new AdbScript().open("sideload:1").data(new byte[] {1}).bytes();
    script[script.length - 1]++;

    assertFails("wrong checksum", script);
  }

  @Test
  void dataThatWasNotAskedForDoesNotPileUp() throws IOException {
    AdbScript script = new AdbScript().open("sideload-host:4097:4096");

    assertFails("more than it was asked for", script.data(new byte[2]).data(new byte[2]).bytes());
  }
}
