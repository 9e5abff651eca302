package org.recoveryworkbench.storage.internal.superimage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.vfs.MappedContent;
import org.recoveryworkbench.storage.internal.vfs.MappedContent.Piece;

/** A logical partition as a device. What is written to a segment of zeros is dropped. */
final class LogicalDevice implements BlockDevice {
  private final BlockDevice whole;
  private final MappedContent content;

  LogicalDevice(BlockDevice whole, LogicalPartition partition) {
    this.whole = whole;
    content = new MappedContent(whole, partition.pieces(), partition.size());
  }

  @Override
  public long size() {
    return content.size();
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    content.read(position, into);
  }

  @Override
  public void write(long position, ByteBuffer from) throws IOException {
    for (Piece piece : content.piecesWithin(position, from.remaining())) {
      int start = from.position() + (int) (piece.offset() - position);
      whole.write(piece.position(), from.slice(start, (int) piece.length()));
    }
    from.position(from.limit());
  }

  @Override
  public void zero(long position, long length) throws IOException {
    for (Piece piece : content.piecesWithin(position, length)) {
      whole.zero(piece.position(), piece.length());
    }
  }

  @Override
  public void writeAtomically(List<Write> writes) throws IOException {
    List<Write> placed = new ArrayList<>();
    for (Write write : writes) {
      for (Piece piece : content.piecesWithin(write.position(), write.data().length)) {
        int start = (int) (piece.offset() - write.position());
        byte[] part = Arrays.copyOfRange(write.data(), start, start + (int) piece.length());
        placed.add(new Write(piece.position(), part));
      }
    }
    whole.writeAtomically(placed);
  }
}
