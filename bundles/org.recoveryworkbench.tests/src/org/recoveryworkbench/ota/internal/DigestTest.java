package org.recoveryworkbench.ota.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.storage.internal.block.ByteSource;

class DigestTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 512 * 1024, 33 * 1024 * 1024 + 5})
  void aSourceHashesAsItsBytesDo(int size) throws IOException {
    byte[] bytes = new byte[size];
    new SplittableRandom(size).nextBytes(bytes);

    assertArrayEquals(
        Digest.SHA_256.start().digest(bytes), Digest.SHA_256.of(ByteSource.of(bytes)));
  }

  @Test
  void progressCanCancel() {
    ByteSource large = ByteSource.of(new byte[33 * 1024 * 1024]);
    Progress cancelling =
        (done, total) -> {
          throw new CancellationException();
        };

    assertThrows(
        CancellationException.class,
        () -> Digest.update(List.of(Digest.SHA_1.start()), large, cancelling));
  }
}
