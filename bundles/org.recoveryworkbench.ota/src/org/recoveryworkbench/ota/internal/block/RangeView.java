package org.recoveryworkbench.ota.internal.block;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;

/** The blocks that a range set selects, as one run of bytes. */
class RangeView<S extends ByteSource> implements ByteSource {
  /** Handles the part of a request that lies in one range. */
  interface Piece {
    void handle(long positionInWhole, long length) throws IOException;
  }

  final S whole;
  private final RangeSet ranges;

  /** Where each range starts in this view, and lastly the view's size. */
  private final long[] starts;

  RangeView(S whole, RangeSet ranges) {
    this.whole = whole;
    this.ranges = ranges;
    starts = new long[ranges.rangeCount() + 1];
    for (int i = 0; i < ranges.rangeCount(); i++) {
      starts[i + 1] = starts[i] + ranges.range(i).bytes();
    }
  }

  @Override
  public long size() {
    return starts[starts.length - 1];
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    split(position, into.remaining(), (at, length) -> whole.read(at, take(into, length)));
  }

  void split(long position, long length, Piece piece) throws IOException {
    OutOfBoundsException.check(position, length, size());
    int found = Arrays.binarySearch(starts, position);
    long end = position + length;
    long at = position;
    for (int i = found >= 0 ? found : -found - 2; at < end; i++) {
      long count = Math.min(end, starts[i + 1]) - at;
      piece.handle(ranges.range(i).position() + at - starts[i], count);
      at += count;
    }
  }

  static ByteBuffer take(ByteBuffer buffer, long length) {
    ByteBuffer part = buffer.slice(buffer.position(), (int) length);
    buffer.position(buffer.position() + (int) length);
    return part;
  }

  /** The same view of a device. */
  static final class Writable extends RangeView<BlockDevice> implements BlockDevice {
    Writable(BlockDevice whole, RangeSet ranges) {
      super(whole, ranges);
    }

    @Override
    public void write(long position, ByteBuffer from) throws IOException {
      split(position, from.remaining(), (at, length) -> whole.write(at, take(from, length)));
    }

    @Override
    public void zero(long position, long length) throws IOException {
      split(position, length, whole::zero);
    }
  }
}
