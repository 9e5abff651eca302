package org.recoveryworkbench.ota.internal.signing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.signing.Verdict.Reason;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.HostTool;
import org.recoveryworkbench.testing.TestPackage;

class WholeFileVerifierTest {
  private final List<String> log = new ArrayList<>();
  private final TestPackage update = TestPackage.script("ui_print(\"hello\");");

  private Verdict verify(byte[] zip) throws IOException {
    return new WholeFileVerifier(Release.V9, List.of(TestPackage.key().trustedKey()), log::add)
        .verify(ByteSource.of(zip), Progress.NONE);
  }

  private Reason reason(byte[] zip) throws IOException {
    return assertInstanceOf(Verdict.Refused.class, verify(zip)).reason();
  }

  @Test
  void aSignedPackageVerifiesWithRecoverysLogLines() throws IOException {
    assertInstanceOf(Verdict.Verified.class, verify(update.bytes()));
    assertEquals(
        List.of("I:read key e=65537 hash=32", "I:1 key(s) loaded from /res/keys"),
        log.subList(0, 2));
    assertEquals("I:whole-file signature verified against RSA key 0", log.get(3));
  }

  @Test
  void refusalsTellUnsignedFromSignedPerEntry() throws IOException {
    assertEquals(Reason.UNSIGNED, reason(update.unsigned().bytes()));
    assertTrue(log.contains("E:footer is wrong"));
    assertEquals(Reason.SIGNED_PER_ENTRY, reason(update.with("META-INF/CERT.RSA", "x").bytes()));
  }

  @Test
  void anotherKeyIsNamedBesideTheTrustedOne() throws IOException {
    byte[] zip = update.signedWith(TestPackage.legacyKey()).bytes();

    assertEquals(Reason.OTHER_KEY, reason(zip));
    assertTrue(verify(zip).message().matches(".*CN=Legacy test key.*Trusted: CN=Test key.*"));
  }

  @Test
  void everyChangedSignedByteIsAnAlteration() throws IOException {
    byte[] zip = update.bytes();
    int endRecord = SignatureFooter.lastEocdMarker(zip);
    for (int at = 0; at < endRecord; at += 7) {
      byte[] changed = zip.clone();
      changed[at] ^= 1;
      assertEquals(Reason.ALTERED, reason(changed));
    }
  }

  @Test
  void appendedAndMissingBytesAreToldApart() throws IOException {
    byte[] zip = update.bytes();

    assertEquals(Reason.ALTERED, reason(Arrays.copyOf(zip, zip.length + 10)));
    for (int length : new int[] {0, 3, 100, zip.length - 10}) {
      assertEquals(Reason.NOT_A_ZIP, reason(Arrays.copyOf(zip, length)));
    }
  }

  @Test
  void aSecondEndRecordInTheCommentIsRefused() throws IOException {
    byte[] zip = update.bytes();
    int comment = SignatureFooter.lastEocdMarker(zip) + SignatureFooter.EOCD_BYTES;
    System.arraycopy(new byte[] {'P', 'K', 5, 6}, 0, zip, comment, 4);

    assertInstanceOf(Verdict.Refused.class, verify(zip));
    assertTrue(log.contains("E:EOCD marker occurs after start of EOCD"));
  }

  @Test
  void opensslAcceptsOurSignature(@TempDir Path folder) throws Exception {
    ByteSource zip = ByteSource.of(update.bytes());
    SignatureFooter footer = SignatureFooter.read(zip);
    Path block = Files.write(folder.resolve("block"), footer.block(zip));
    Path signed =
        Files.write(folder.resolve("signed"), footer.signedBytes(zip).stream().readAllBytes());

    String output =
        HostTool.named("openssl")
            .check(
                "cms",
                "-verify",
                "-binary",
                "-inform",
                "DER",
                "-in",
                block,
                "-content",
                signed,
                "-CAfile",
                TestPackage.certificate(folder),
                "-out",
                folder.resolve("out"));

    assertTrue(output.contains("successful"), output);
  }

  @Test
  void twoFirstUsersEndUpWithOneDevelopmentKey(@TempDir Path config) throws Exception {
    Callable<String> use =
        () -> DevelopmentKey.in(config, Release.V10).signingKey().trustedKey().fingerprint();
    FutureTask<String> other = new FutureTask<>(use);
    new Thread(other).start();

    assertEquals(use.call(), other.get());
    assertEquals(List.of("development"), List.of(config.toFile().list()));
  }
}
