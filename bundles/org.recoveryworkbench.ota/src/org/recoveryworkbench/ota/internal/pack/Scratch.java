package org.recoveryworkbench.ota.internal.pack;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;

/** The files that one packing has open. The temporary ones are gone once it is closed. */
final class Scratch implements Closeable {
  private final Resources files = new Resources();

  ByteSource open(Path file) throws IOException {
    return files.add(HostFile.openForReading(file));
  }

  BlockDevice blank(long size) throws IOException {
    return files.add(HostFile.createTemporary(size));
  }

  /** Returns room for an encoding of that many bytes, which is larger if they do not compress. */
  BlockDevice roomToEncode(long bytes) throws IOException {
    return blank(bytes + bytes / 8 + Sizes.MIB);
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
