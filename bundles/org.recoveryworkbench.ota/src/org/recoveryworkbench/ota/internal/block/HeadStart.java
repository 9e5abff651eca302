package org.recoveryworkbench.ota.internal.block;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Workers;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.codec.ReadAheadStream;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * Decodes the start of a large package's Brotli data into memory while a device is still booting
 * and verifying the package. Decoding is the longest step of an install, and has only one thread.
 */
public final class HeadStart implements Closeable {
  private static final long FROM_PACKAGE_BYTES = 64 * Sizes.MIB;
  private static final long MOST_BYTES = 192 * Sizes.MIB;
  private static final int SHARE_OF_HEAP = 8;

  private record Started(PackageEntry entry, InputStream data) {}

  private final ByteSource source;
  private final Workers<Optional<Started>> opener = new Workers<>("Head start", 1);
  private Optional<Started> started = Optional.empty();

  /** {@code name} is what messages call the package. */
  public HeadStart(String name, ByteSource source) {
    this(name, source, FROM_PACKAGE_BYTES);
  }

  HeadStart(String name, ByteSource source, long fromPackageBytes) {
    this.source = source;
    if (source.size() >= fromPackageBytes) {
      opener.submit(() -> start(name, source));
    }
  }

  private static Optional<Started> start(String name, ByteSource source) {
    try {
      ZipPackage zip = ZipPackage.open(name, source);
      Optional<PackageEntry> largest =
          zip.entries().stream()
              .filter(
                  entry ->
                      entry.name().endsWith(EntryNames.NEW_DATA_SUFFIX + EntryNames.BROTLI_SUFFIX))
              .max(Comparator.comparingLong(PackageEntry::size));
      if (largest.isEmpty()) {
        return Optional.empty();
      }
      long room = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
      return Optional.of(
          new Started(
              largest.get(), new ReadAheadStream(NewData.decode(zip, largest.get()), room)));
    } catch (IOException reportedWhenRecoveryOpensIt) {
      return Optional.empty();
    }
  }

  /** Hands over an entry's decoded data, once, if it is what was started. The caller closes it. */
  public synchronized Optional<InputStream> claim(ZipPackage zip, PackageEntry entry)
      throws IOException {
    awaitOpener();
    Optional<Started> claimed =
        started.filter(ready -> zip.source() == source && ready.entry.equals(entry));
    if (claimed.isPresent()) {
      started = Optional.empty();
    }
    return claimed.map(Started::data);
  }

  @Override
  public synchronized void close() throws IOException {
    try (opener) {
      awaitOpener();
      if (started.isPresent()) {
        started.get().data.close();
        started = Optional.empty();
      }
    }
  }

  private void awaitOpener() throws IOException {
    if (opener.pending() > 0) {
      started = opener.take();
    }
  }
}
