package org.recoveryworkbench.storage.internal.block;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Writable storage of a fixed size. Positions and lengths are bytes and need no alignment.
 *
 * <p>Threads may write at the same time as long as they touch different blocks.
 */
public interface BlockDevice extends ByteSource {
  /** The block size of transfer lists, payloads and snapshots. */
  int BLOCK_SIZE = 4096;

  /** One part of an {@linkplain #writeAtomically atomic write}. */
  record Write(long position, byte[] data) {}

  /**
   * Writes what remains of {@code from}, and consumes it.
   *
   * @throws OutOfBoundsException if it does not fit; nothing is written then
   */
  void write(long position, ByteBuffer from) throws IOException;

  /** Makes a range read as zeros. This is cheap however long the range is. */
  void zero(long position, long length) throws IOException;

  /**
   * Applies writes so that a process killed meanwhile leaves all of them or none. File systems
   * commit the metadata of each operation this way. The default suits storage that dies with the
   * process.
   */
  default void writeAtomically(List<Write> writes) throws IOException {
    for (Write write : writes) {
      write(write.position(), write.data());
    }
  }

  default void write(long position, byte[] data) throws IOException {
    write(position, ByteBuffer.wrap(data));
  }
}
