package org.recoveryworkbench.ota.internal.block;

import java.io.IOException;
import java.io.InputStream;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.codec.Compression;
import org.recoveryworkbench.ota.internal.codec.ReadAheadStream;

/** The data of a transfer list's {@code new} commands. */
public final class NewData {
  /** Below this a second thread costs more than it gains. */
  private static final long READ_AHEAD_FROM_BYTES = Sizes.MIB;

  private NewData() {}

  /** Opens an entry, as Brotli if its name ends in {@code .br}. The caller closes the stream. */
  public static InputStream open(PackageContents contents, PackageEntry entry) throws IOException {
    return open(contents, entry, entry.name().endsWith(EntryNames.BROTLI_SUFFIX));
  }

  /** Opens an entry; {@code brotli} is false for an updater that is older than that format. */
  public static InputStream open(PackageContents contents, PackageEntry entry, boolean brotli)
      throws IOException {
    return readAhead(brotli ? decode(contents, entry) : contents.open(entry), entry);
  }

  /** Brotli cannot be decoded in parallel, so its thread is left nothing else to do. */
  static InputStream decode(PackageContents contents, PackageEntry entry) throws IOException {
    return Compression.BROTLI.decode(
        readAhead(contents.open(entry), entry),
        "%s: '%s'".formatted(contents.name(), entry.name()));
  }

  private static InputStream readAhead(InputStream data, PackageEntry entry) {
    return entry.size() < READ_AHEAD_FROM_BYTES ? data : new ReadAheadStream(data);
  }
}
