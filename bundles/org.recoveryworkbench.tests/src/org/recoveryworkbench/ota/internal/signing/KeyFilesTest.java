package org.recoveryworkbench.ota.internal.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.TestPackage;

class KeyFilesTest {
  private final TrustedKey key = TestPackage.key().trustedKey();
  private final String pem = TestPackage.key().certificatePem();

  private static List<TrustedKey> parse(String text) throws IOException {
    return KeyFiles.parse("keys", text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void keysAreReadHoweverAnEditorSavedThem(String charset) throws IOException {
    for (String text :
        List.of("A comment\n" + pem.replace("\n", "\r\n"), TestKeys.resKey("v4", key) + "\r\n")) {
      assertTrue(key.hasSameKeyAs(KeyFiles.parse("keys", text.getBytes(charset)).get(0)));
    }
  }

  @Test
  void otacertsGivesOnlyItsX509Entries() throws IOException {
    byte[] zip = TestPackage.empty().with("a.x509.pem", pem).with("README", "x").unsigned().bytes();

    assertEquals(List.of(key), KeyFiles.parse("otacerts.zip", zip));
  }

  @Test
  void theVersionOfAKeyDecidesItsDigest() throws IOException {
    List<TrustedKey> keys = parse(TestKeys.resKey("v2", key) + ",\n" + TestKeys.resKey("v4", key));

    assertEquals(
        List.of(Digest.SHA_1, Digest.SHA_256), keys.stream().map(TrustedKey::digest).toList());
    Verdict verdict = verify(Release.V9, keys.get(0));
    assertEquals(Verdict.Reason.OTHER_DIGEST, ((Verdict.Refused) verdict).reason());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v1 | '' | no key version 'v1'",
        "v4 | , | expected a key",
        "v4 | ; | unexpected character between keys"
      })
  void whatAPhoneCannotLoadIsRefusedWithItsPlace(String version, String end, String message) {
    InputException e =
        assertThrows(InputException.class, () -> parse(TestKeys.resKey(version, key) + end));

    assertTrue(
        e.getMessage().startsWith("keys:1:") && e.getMessage().contains(message), e.getMessage());
  }

  @Test
  void aWrongInverseMattersUpToAndroid6() throws IOException {
    TrustedKey wrong = parse(TestKeys.resKey("v4", key).replaceFirst("0x\\w+", "0x2")).get(0);

    assertInstanceOf(
        Verdict.Verified.class, verify(Release.V6, parse(TestKeys.resKey("v4", key)).get(0)));
    assertTrue(verify(Release.V6, wrong).message().contains("inverse"));
    assertInstanceOf(Verdict.Verified.class, verify(Release.V7_0, wrong));
  }

  private static Verdict verify(Release release, TrustedKey trusted) throws IOException {
    return new WholeFileVerifier(release, List.of(trusted), line -> {})
        .verify(ByteSource.of(TestPackage.script("1").bytes()), Progress.NONE);
  }
}
