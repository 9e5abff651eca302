package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.signing.KeyFiles;
import org.recoveryworkbench.ota.internal.signing.KeyRules;
import org.recoveryworkbench.ota.internal.signing.TestKeys;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;
import org.recoveryworkbench.testing.TestPackage;

/** Key files of each format, and the use of the keys in them. */
public final class KeyFilesFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() throws Exception {
    String pem = TestPackage.key().certificatePem();

    return List.of(
        pem.getBytes(UTF_8),
        Base64.getMimeDecoder().decode(pem.replaceAll("-.*-", "")),
        TestKeys.resKey("v4", TestPackage.key().trustedKey()).getBytes(UTF_8),
        TestKeys.ecResKey().getBytes(UTF_8),
        TestPackage.empty().with("a.x509.pem", pem).unsigned().bytes());
  }

  @Override
  public void accept(byte[] input) throws IOException {
    for (TrustedKey key : KeyFiles.parse("keys", input)) {
      KeyRules.objection(key, Release.V6);
      assertFalse(
          key.verifies(new byte[key.digest().length()], new byte[(key.bits() + 7) / 8]),
          key.toString());
    }
  }
}
