package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.util.List;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;
import org.recoveryworkbench.ota.internal.signing.Verdict;
import org.recoveryworkbench.ota.internal.signing.WholeFileVerifier;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.TestPackage;

/** The footer and signature block, by the rules of an old and a new release. */
public final class SignatureFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() throws IOException {
    return List.of(TestPackage.empty().with("a", "a").bytes());
  }

  @Override
  public void accept(byte[] input) throws IOException {
    List<TrustedKey> keys = List.of(TestPackage.legacyKey().trustedKey());
    for (Release release : List.of(Release.V4_4, Release.V6, Release.V11)) {
      Verdict verdict =
          new WholeFileVerifier(release, keys, line -> {})
              .verify(ByteSource.of(input), Progress.NONE);
      assertInstanceOf(Verdict.Refused.class, verdict, "that key signed no input");
    }
  }
}
