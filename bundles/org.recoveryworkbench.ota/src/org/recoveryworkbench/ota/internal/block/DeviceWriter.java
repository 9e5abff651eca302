package org.recoveryworkbench.ota.internal.block;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.recoveryworkbench.ota.internal.codec.ChunkedOutputStream;
import org.recoveryworkbench.storage.internal.block.BlockDevice;

/** Fills a device from its start. Nothing is buffered, so it need not be closed. */
public final class DeviceWriter extends ChunkedOutputStream {
  private final BlockDevice device;
  private long position;

  public DeviceWriter(BlockDevice device) {
    this.device = device;
  }

  /** Returns how many bytes were written. */
  public long position() {
    return position;
  }

  @Override
  protected void writeChunk(byte[] bytes, int offset, int length) throws IOException {
    device.write(position, ByteBuffer.wrap(bytes, offset, length));
    position += length;
  }
}
