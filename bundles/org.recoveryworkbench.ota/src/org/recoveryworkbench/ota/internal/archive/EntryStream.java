package org.recoveryworkbench.ota.internal.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.codec.ChunkedInputStream;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Expands a zip entry, and holds it to the size and CRC that the directory states. */
final class EntryStream extends ChunkedInputStream {
  private static final int INPUT_BYTES = 64 * 1024;

  private final String place;
  private final InputStream content;
  private final Optional<Inflater> inflater;
  private final long expectedCrc;
  private final CRC32 crc = new CRC32();
  private long remaining;

  EntryStream(String place, PackageEntry entry, ByteSource data, long expectedCrc) {
    this.place = place;
    this.expectedCrc = expectedCrc;
    remaining = entry.size();
    inflater = entry.stored() ? Optional.empty() : Optional.of(new Inflater(true));
    int bufferBytes = (int) Math.min(INPUT_BYTES, data.size() + 1);
    content =
        inflater.isEmpty()
            ? data.stream()
            : new InflaterInputStream(data.stream(), inflater.get(), bufferBytes);
  }

  @Override
  protected int readChunk(byte[] into, int offset, int length) throws IOException {
    if (remaining == 0) {
      return -1;
    }
    int count;
    try {
      count = content.read(into, offset, (int) Math.min(length, remaining));
    } catch (ZipException | EOFException e) {
      throw damaged("its compressed data is invalid (" + Failures.describe(e) + ")");
    }
    if (count < 0) {
      throw damaged("it ends " + Sizes.describe(remaining) + " early");
    }
    crc.update(into, offset, count);
    remaining -= count;
    if (remaining == 0 && crc.getValue() != expectedCrc) {
      throw damaged("its CRC is %08x, not %08x".formatted(crc.getValue(), expectedCrc));
    }
    return count;
  }

  private InputException damaged(String how) {
    return new InputException(
        "%s is damaged: %s. Download or build the package again.".formatted(place, how));
  }

  @Override
  public void close() {
    inflater.ifPresent(Inflater::end);
  }
}
