package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.vfs.Units;

/**
 * A device as it is once its journal is replayed. That happens for real before the first write, so
 * an image that is only read stays as it is.
 */
final class ReplayedDevice implements BlockDevice {
  private final BlockDevice device;
  private final int blockSize;
  private volatile NavigableMap<Long, byte[]> pending;

  ReplayedDevice(BlockDevice device, int blockSize, NavigableMap<Long, byte[]> pending) {
    this.device = device;
    this.blockSize = blockSize;
    this.pending = pending;
  }

  @Override
  public long size() {
    return device.size();
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    int base = into.position();
    long end = position + into.remaining();
    device.read(position, into);
    for (Map.Entry<Long, byte[]> block :
        pending.subMap(position / blockSize, Units.count(end, blockSize)).entrySet()) {
      long start = block.getKey() * blockSize;
      long from = Math.max(start, position);
      int length = (int) (Math.min(start + blockSize, end) - from);
      into.put(base + (int) (from - position), block.getValue(), (int) (from - start), length);
    }
  }

  @Override
  public void write(long position, ByteBuffer from) throws IOException {
    replayed().write(position, from);
  }

  @Override
  public void zero(long position, long length) throws IOException {
    replayed().zero(position, length);
  }

  @Override
  public void writeAtomically(List<Write> writes) throws IOException {
    replayed().writeAtomically(writes);
  }

  private BlockDevice replayed() throws IOException {
    if (!pending.isEmpty()) {
      device.writeAtomically(
          pending.entrySet().stream()
              .map(block -> new Write(block.getKey() * blockSize, block.getValue()))
              .toList());
      pending = new TreeMap<>();
    }
    return device;
  }
}
