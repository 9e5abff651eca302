package org.recoveryworkbench.storage.internal.fs;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.recoveryworkbench.storage.internal.block.BlockDevice;

/** A device for tests to override in part. */
public class ForwardingDevice implements BlockDevice {
  private final BlockDevice device;

  public ForwardingDevice(BlockDevice device) {
    this.device = device;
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
    device.write(position, from);
  }

  @Override
  public void zero(long position, long length) throws IOException {
    device.zero(position, length);
  }
}
