package org.recoveryworkbench.engine.internal.updater.extension;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.vendor.VendorContext;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Gives vendor functions the running updater, and no more of it than the API promises. */
final class PhoneContext implements VendorContext {
  private final UpdaterProcess process;

  PhoneContext(UpdaterProcess process) {
    this.process = process;
  }

  @Override
  public String property(String key) {
    return process.kernel().property(key);
  }

  @Override
  public void print(String text) {
    process.console().print(text);
  }

  @Override
  public void log(String line) {
    process.console().log(line);
  }

  @Override
  public InputStream openEntry(String name) throws IOException {
    return process.zip().open(process.zip().require(name));
  }

  @Override
  public byte[] read(String path, long position, int length) throws IOException {
    ByteSource source = process.kernel().read(path);
    long start = Math.min(position, source.size());
    return source.readBytes(start, (int) Math.min(length, source.size() - start));
  }

  @Override
  public void write(String path, long position, byte[] data) throws IOException {
    Optional<Partition> partition = process.kernel().partitionAt(path);
    if (partition.isPresent()) {
      process.kernel().open(partition.get()).write(position, data);
      return;
    }
    if (!process.files().exists(path)) {
      process.files().write(path, new byte[0], 0644);
    }
    process.files().writeAt(path, position, ByteBuffer.wrap(data));
  }
}
