package org.recoveryworkbench.ota.internal.pack;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;

/** The files that one packing has open. The temporary ones are gone once it is closed. */
final class Scratch implements Closeable {
  private final List<HostFile> files = new ArrayList<>();

  ByteSource open(Path file) throws IOException {
    return keep(HostFile.openForReading(file));
  }

  BlockDevice blank(long size) throws IOException {
    return keep(HostFile.createTemporary(size));
  }

  /** Returns room for an encoding of that many bytes, which is larger if they do not compress. */
  BlockDevice roomToEncode(long bytes) throws IOException {
    return blank(bytes + bytes / 8 + Sizes.MIB);
  }

  private HostFile keep(HostFile file) {
    files.add(file);
    return file;
  }

  @Override
  public void close() throws IOException {
    for (HostFile file : files) {
      file.close();
    }
  }
}
