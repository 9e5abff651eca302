package org.recoveryworkbench.ota.internal.block;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.codec.Brotli;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.TestPackage;

class HeadStartTest {
  private final byte[] data = TestImages.image(new Random(1), 100);

  private TestPackage update() throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = Brotli.encoder(compressed)) {
      out.write(data);
    }
    return TestPackage.empty()
        .with("vendor.new.dat.br", "x")
        .with("system.new.dat.br", compressed.toByteArray());
  }

  @Test
  void theLargestEntryOfThatVeryPackageIsHandedOverOnce() throws IOException {
    ZipPackage zip = update().open();
    PackageEntry system = zip.require("system.new.dat.br");

    try (HeadStart start = new HeadStart("update.zip", zip.source(), 0)) {
      assertEquals(Optional.empty(), start.claim(zip, zip.require("vendor.new.dat.br")));
      assertEquals(Optional.empty(), start.claim(update().open(), system));
      try (InputStream in = start.claim(zip, system).orElseThrow()) {
        assertArrayEquals(data, in.readAllBytes());
      }
      assertEquals(Optional.empty(), start.claim(zip, system));
    }
  }

  @Test
  void aFileThatIsNoZipIsLeftForRecoveryToRefuse() throws IOException {
    ZipPackage zip = update().open();

    try (HeadStart start = new HeadStart("update.zip", ByteSource.of(data), 0)) {
      assertEquals(Optional.empty(), start.claim(zip, zip.require("system.new.dat.br")));
    }
  }
}
