package org.recoveryworkbench.storage.internal.fat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Extent;
import org.recoveryworkbench.storage.internal.vfs.MappedContent;
import org.recoveryworkbench.storage.internal.vfs.MappedContent.Piece;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Transaction;

/** The content of a file. FAT has no holes, so every byte up to the size has its cluster. */
final class FatFile {
  static final long MAX_SIZE = 0xFFFFFFFFL;

  private final BlockDevice device;
  private final Transaction transaction;
  private final Chain chain;
  private long size;

  FatFile(BlockDevice device, Transaction transaction, Chain chain, long size) throws Refusal {
    this.device = device;
    this.transaction = transaction;
    this.chain = chain;
    this.size = size;
    if (chain.size() < size) {
      throw Refusal.damaged("a file of %d bytes has clusters for %d", size, chain.size());
    }
  }

  long size() {
    return size;
  }

  long firstCluster() {
    return chain.first();
  }

  MappedContent content() {
    return new MappedContent(device, chain.pieces(), size);
  }

  List<Extent> extents() {
    return chain.pieces().stream()
        .map(piece -> new Extent(piece.position(), piece.length()))
        .toList();
  }

  /**
   * Writes a buffer whose position is zero. Bytes past the old end need not wait for the commit.
   */
  void write(long offset, ByteBuffer data) throws IOException {
    long oldSize = size;
    long end = offset + data.limit();
    growTo(Math.max(size, end), offset);
    long boundary = Math.max(offset, Math.min(oldSize, end));
    MappedContent content = content();
    for (Piece piece : content.piecesWithin(offset, boundary - offset)) {
      byte[] bytes = new byte[(int) piece.length()];
      data.get((int) (piece.offset() - offset), bytes);
      transaction.stage(piece.position(), bytes);
    }
    for (Piece piece : content.piecesWithin(boundary, end - boundary)) {
      device.write(
          piece.position(), data.slice((int) (piece.offset() - offset), (int) piece.length()));
    }
  }

  void truncate(long newSize) throws IOException {
    if (newSize > size) {
      growTo(newSize, newSize);
    } else {
      chain.shrinkTo(newSize);
      size = newSize;
    }
  }

  private void growTo(long newSize, long zerosEnd) throws IOException {
    if (newSize > MAX_SIZE) {
      throw new Refusal(Errno.EFBIG, "a file on FAT must be smaller than 4 GiB");
    }
    while (chain.size() < newSize) {
      chain.grow();
    }
    long oldSize = size;
    size = newSize;
    for (Piece piece : content().piecesWithin(oldSize, Math.max(0, zerosEnd - oldSize))) {
      device.zero(piece.position(), piece.length());
    }
  }
}
