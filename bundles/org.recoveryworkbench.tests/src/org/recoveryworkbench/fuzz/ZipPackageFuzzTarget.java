package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.inspect.Inspector;
import org.recoveryworkbench.ota.internal.signing.WholeFileVerifier;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.TestPackage;

/** A zip through everything that opens one: entries, metadata, the signature and the summary. */
public final class ZipPackageFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() throws IOException {
    TestPackage update =
        TestPackage.script("ui_print(\"x\");")
            .with(EntryNames.METADATA, "post-build=a/b/c:7.1.2/N/1:user/keys\npost-timestamp=1\n")
            .with("system.transfer.list", "1\n1\nnew 2,0,1\n")
            .withLink("link", "target");
    return List.of(update.bytes(), update.unsigned().bytes());
  }

  @Override
  public void accept(byte[] input) throws IOException {
    ByteSource source = ByteSource.of(input);
    WholeFileVerifier.verifyWithOwnCertificate(source, Progress.NONE);
    Inspector.inspect("fuzz.zip", source, Progress.NONE);
    ZipPackage zip = ZipPackage.open("fuzz.zip", source);
    Optional<PackageMetadata> metadata = PackageMetadata.of(zip);
    if (metadata.isPresent()) {
      metadata.get().targetRelease();
    }
    for (PackageEntry entry : zip.entries()) {
      assertEquals(entry.size(), zip.read(entry, (int) Sizes.MIB).length);
    }
  }
}
