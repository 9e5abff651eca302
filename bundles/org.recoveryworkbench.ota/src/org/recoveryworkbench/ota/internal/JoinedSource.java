package org.recoveryworkbench.ota.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;

/** A few sources, one after another. */
public record JoinedSource(List<ByteSource> parts) implements ByteSource {
  @Override
  public long size() {
    return parts.stream().mapToLong(ByteSource::size).sum();
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    OutOfBoundsException.check(position, into.remaining(), size());
    long inPart = position;
    for (ByteSource part : parts) {
      int count = (int) Math.max(0, Math.min(into.remaining(), part.size() - inPart));
      if (count > 0) {
        part.read(inPart, into.slice(into.position(), count));
        into.position(into.position() + count);
      }
      inPart = Math.max(0, inPart - part.size());
    }
  }
}
