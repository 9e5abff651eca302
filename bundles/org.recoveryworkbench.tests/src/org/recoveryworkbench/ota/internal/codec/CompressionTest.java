package org.recoveryworkbench.ota.internal.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.testing.HostTool;

class CompressionTest {
  private final byte[] data = TestImages.image(new Random(1), 150);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"BROTLI, brotli, -1, br", "XZ, xz, -0, xz", "BZIP2, bzip2, -1, bz2"})
  void decodesWhatTheToolWritesAndRefusesHalfOfIt(
      Compression format, String tool, String level, String suffix) throws Exception {
    HostTool.named(tool).check(level, Files.write(folder.resolve("data"), data));
    byte[] compressed = Files.readAllBytes(folder.resolve("data." + suffix));

    try (InputStream whole =
            new ReadAheadStream(format.decode(new ByteArrayInputStream(compressed), "x"));
        InputStream half =
            new ReadAheadStream(
                format.decode(
                    new ByteArrayInputStream(compressed, 0, compressed.length / 2), "x"))) {
      assertArrayEquals(data, whole.readAllBytes());
      assertThrows(InputException.class, half::readAllBytes);
    }
  }

  @Test
  void xzIsDecodedWithoutItsNativeLibraryToo() throws Exception {
    HostTool.named("xz").check("-0", Files.write(folder.resolve("data"), data));

    try (InputStream in = Xz.javaDecoder(Files.newInputStream(folder.resolve("data.xz")))) {
      assertArrayEquals(data, in.readAllBytes());
    }
  }

  @Test
  void anXzDictionaryPastThatOfAPhoneIsRefused() throws Exception {
    HostTool.named("xz")
        .check("--lzma2=preset=0,dict=128MiB", Files.write(folder.resolve("data"), data));

    try (InputStream in =
        Compression.XZ.decode(Files.newInputStream(folder.resolve("data.xz")), "x")) {
      assertThrows(InputException.class, in::readAllBytes);
    }
  }

  @Test
  void brotliReadsWhatIsWrittenWithoutItsLibrary() throws Exception {
    try (OutputStream out =
        new StoredBrotliStream(Files.newOutputStream(folder.resolve("data.br")))) {
      out.write(data);
    }
    HostTool.named("brotli").check("-d", folder.resolve("data.br"));

    assertArrayEquals(data, Files.readAllBytes(folder.resolve("data")));
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void aFailureOfTheSourcePassesThroughADecoder(Compression format) {
    InputStream cancelled =
        new InputStream() {
          @Override
          public int read() {
            throw new CancellationException();
          }
        };

    assertThrows(CancellationException.class, () -> format.decode(cancelled, "x").read());
  }
}
