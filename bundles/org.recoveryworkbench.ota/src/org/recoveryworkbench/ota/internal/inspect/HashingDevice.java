package org.recoveryworkbench.ota.internal.inspect;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate;
import org.recoveryworkbench.storage.internal.block.BlockDevice;

/**
 * Hashes an image as one thread writes it, which spares reading it back if it is written from start
 * to end.
 */
final class HashingDevice implements BlockDevice {
  private static final int ZERO_CHUNK_BYTES = 64 * 1024;
  private static final long OUT_OF_ORDER = -1;

  private final BlockDevice device;
  private final MessageDigest digest = Digest.SHA_256.start();
  private long hashed;

  HashingDevice(BlockDevice device) {
    this.device = device;
  }

  /** Tells whether the writes alone show that the device holds an image. Ask only once. */
  boolean isKnownToHold(PartitionUpdate.Image image) {
    return hashed == image.size() && HexFormat.of().formatHex(digest.digest()).equals(image.hash());
  }

  @Override
  public long size() {
    return device.size();
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    device.read(position, into);
  }

  @Override
  public void write(long position, ByteBuffer from) throws IOException {
    if (continuesAt(position, from.remaining())) {
      digest.update(from.duplicate());
    }
    device.write(position, from);
  }

  @Override
  public void zero(long position, long length) throws IOException {
    device.zero(position, length);
    if (continuesAt(position, length)) {
      byte[] zeros = new byte[ZERO_CHUNK_BYTES];
      for (long left = length; left > 0; left -= ZERO_CHUNK_BYTES) {
        digest.update(zeros, 0, (int) Math.min(left, ZERO_CHUNK_BYTES));
      }
    }
  }

  private boolean continuesAt(long position, long length) {
    hashed = position == hashed ? position + length : OUT_OF_ORDER;
    return hashed != OUT_OF_ORDER;
  }
}
