package org.recoveryworkbench.engine.internal.updater.process;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;

/** A file of the phone that is used like a block device. It keeps its size. */
final class FileDevice implements BlockDevice {
  private final FileTree files;
  private final String path;
  private final long size;

  FileDevice(FileTree files, String path) throws IOException {
    this.files = files;
    this.path = path;
    this.size = files.read(path).size();
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    files.read(path).read(position, into);
  }

  @Override
  public void write(long position, ByteBuffer from) throws IOException {
    OutOfBoundsException.check(position, from.remaining(), size);
    files.writeAt(path, position, from);
  }

  @Override
  public void zero(long position, long length) throws IOException {
    for (long done = 0; done < length; done += Storage.CHUNK_BYTES) {
      write(position + done, new byte[(int) Math.min(Storage.CHUNK_BYTES, length - done)]);
    }
  }
}
