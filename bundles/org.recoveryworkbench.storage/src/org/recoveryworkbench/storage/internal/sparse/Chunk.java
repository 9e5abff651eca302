package org.recoveryworkbench.storage.internal.sparse;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** A stretch of an expanded image. */
sealed interface Chunk {
  /** Fills what remains of {@code into} with the bytes from {@code offset} of this chunk on. */
  void read(long offset, ByteBuffer into) throws IOException;

  /** Bytes that lie in the sparse file as they are. */
  record Raw(ByteSource file, long position) implements Chunk {
    @Override
    public void read(long offset, ByteBuffer into) throws IOException {
      file.read(position + offset, into);
    }
  }

  /** Four bytes, repeated. */
  record Fill(int pattern) implements Chunk {
    @Override
    public void read(long offset, ByteBuffer into) {
      int rotated = Integer.rotateRight(pattern, (int) (offset % Integer.BYTES) * Byte.SIZE);
      Struct block = new Struct(BlockDevice.BLOCK_SIZE);
      for (int at = 0; at < block.size(); at += Integer.BYTES) {
        block.put32(at, rotated);
      }
      while (into.hasRemaining()) {
        into.put(block.bytes(), 0, Math.min(block.size(), into.remaining()));
      }
    }
  }

  /** Bytes that flashing leaves as they were. They read as zeros. */
  record DontCare() implements Chunk {
    @Override
    public void read(long offset, ByteBuffer into) {
      new Fill(0).read(offset, into);
    }
  }
}
