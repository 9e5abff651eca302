package org.recoveryworkbench.ota.internal.signing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.Reference;

/** AOSP's own signed zips verify with their key and with no other. */
class AospSignaturesTest {
  private static final List<String> NAMES = List.of("v1", "v2", "v3", "v4", "v5", "4096bits");

  @ParameterizedTest
  @CsvSource({".x509.pem, V10, 6", ".txt, V6, 5"})
  void eachZipVerifiesWithItsKeyOnly(String keySuffix, Release release, int keyCount)
      throws IOException {
    Path data = Reference.fixtures().resolve("aosp-testdata");
    for (String keyName : NAMES.subList(0, keyCount)) {
      List<TrustedKey> keys = KeyFiles.read(data.resolve("testkey_" + keyName + keySuffix));
      for (String zipName : NAMES) {
        ByteSource zip =
            ByteSource.of(Files.readAllBytes(data.resolve("otasigned_" + zipName + ".zip")));
        Verdict verdict =
            new WholeFileVerifier(release, keys, line -> {}).verify(zip, Progress.NONE);
        assertEquals(
            keyName.equals(zipName), verdict instanceof Verdict.Verified, zipName + ": " + verdict);
        assertFalse(verdict.message().contains("altered"), verdict.message());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "v1, V2_1, true",
    "v2, V4_1, false",
    "v3, V4_1, false",
    "v4, V4_4, true",
    "v5, V4_4, false",
    "v5, V5_0, true",
    "4096bits, V6, false",
    "4096bits, V7_0, true"
  })
  void releasesLoadOnlyTheKeysOfTheirTime(String name, Release release, boolean verifies)
      throws IOException {
    Path data = Reference.fixtures().resolve("aosp-testdata");
    List<TrustedKey> keys = KeyFiles.read(data.resolve("testkey_" + name + ".x509.pem"));
    ByteSource zip = ByteSource.of(Files.readAllBytes(data.resolve("otasigned_" + name + ".zip")));

    Verdict verdict = new WholeFileVerifier(release, keys, line -> {}).verify(zip, Progress.NONE);

    assertEquals(verifies, verdict instanceof Verdict.Verified, verdict.message());
  }
}
