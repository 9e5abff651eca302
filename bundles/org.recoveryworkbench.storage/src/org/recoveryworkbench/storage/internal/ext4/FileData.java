package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus.Kind;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Extent;
import org.recoveryworkbench.storage.internal.vfs.MappedContent;
import org.recoveryworkbench.storage.internal.vfs.MappedContent.Piece;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Units;

/** The content of a regular file or a symbolic link. The caller writes the inode back. */
final class FileData {
  private final Volume volume;
  private final Inode inode;
  private final int blockSize;

  FileData(Volume volume, Inode inode) throws Refusal {
    this.volume = volume;
    this.inode = inode;
    blockSize = volume.blockSize;
    if (inode.has(Inode.FLAG_ENCRYPTED)) {
      throw new Refusal(Errno.EOPNOTSUPP, "it is encrypted");
    }
  }

  /** Tells whether an inode's {@code i_block} is a block map, and not data or a device number. */
  static boolean hasMap(Volume volume, Inode inode) {
    if (inode.has(Inode.FLAG_INLINE_DATA) || inode.type().kind == Kind.SPECIAL) {
      return false;
    }
    long clusterBlocks = volume.superblock.clusterSize() / volume.blockSize;
    long attributeBlocks = inode.attributeBlock() == 0 ? 0 : clusterBlocks;
    return inode.type() != FileType.LINK || inode.blocks(volume.blockSize) > attributeBlocks;
  }

  ByteSource content() throws IOException {
    if (!hasMap(volume, inode)) {
      byte[] inline = InlineData.read(volume, inode);
      return new MappedContent(
          ByteSource.of(inline), List.of(new Piece(0, 0, inline.length)), inode.size());
    }
    List<Piece> pieces = new ArrayList<>();
    for (Run run : volume.mapOf(inode).runs()) {
      if (run.written()) {
        pieces.add(new Piece(run.logical() * blockSize, position(run), run.length() * blockSize));
      }
    }
    return new MappedContent(volume.device, pieces, inode.size());
  }

  List<Extent> extents() throws IOException {
    List<Extent> extents = new ArrayList<>();
    if (hasMap(volume, inode)) {
      for (Run run : volume.mapOf(inode).runs(0, Units.count(inode.size(), blockSize))) {
        if (run.written()) {
          extents.add(new Extent(position(run), run.length() * blockSize));
        }
      }
    }
    return extents;
  }

  String readLink() throws IOException {
    if (inode.size() == 0 || inode.size() >= blockSize) {
      throw Refusal.damaged("the link in inode %d has %d bytes", inode.number(), inode.size());
    }
    return ByteText.decode(content().readBytes(0, (int) inode.size()));
  }

  /** Gives a new link its target. A short one lies in the inode. */
  void writeLink(byte[] target) throws IOException {
    if (target.length >= blockSize) {
      throw new Refusal(Errno.ENAMETOOLONG);
    }
    if (target.length >= Inode.MAP_SIZE) {
      write(0, ByteBuffer.wrap(target));
      return;
    }
    inode.setFlag(Inode.FLAG_EXTENTS, false);
    inode.setMap(target);
    inode.setSize(target.length);
  }

  /** Writes a buffer whose position is zero. */
  void write(long offset, ByteBuffer data) throws IOException {
    long end = offset + data.limit();
    BlockMap map = mapFor(end);
    long endBlock = Units.count(end, blockSize);
    List<Run> fresh = new ArrayList<>();
    long next = offset / blockSize;
    for (Run run : map.runs(next, endBlock)) {
      fresh.addAll(volume.allocate(inode, next, run.logical()));
      if (run.written()) {
        overwrite(run, offset, data);
      } else {
        fresh.add(new Run(run.logical(), run.physical(), run.length(), true));
      }
      next = run.end();
    }
    fresh.addAll(volume.allocate(inode, next, endBlock));
    if (!fresh.isEmpty()) {
      map.assign(fresh);
    }
    for (Run run : fresh) {
      writeFresh(run, offset, data);
    }
    resize(Math.max(inode.size(), end));
  }

  void truncate(long size) throws IOException {
    BlockMap map = mapFor(size);
    if (size <= inode.size()) {
      map.truncate(Units.count(size, blockSize));
    }
    // What follows the end in its block shows when the file grows again.
    int used = (int) (size % blockSize);
    if (size < inode.size() && used > 0) {
      for (Run last : map.runs(size / blockSize, size / blockSize + 1)) {
        volume.transaction.stage(position(last) + used, new byte[blockSize - used]);
      }
    }
    resize(size);
  }

  private BlockMap mapFor(long size) throws IOException {
    if (inode.has(Inode.FLAG_INLINE_DATA)) {
      moveOutOfInode();
    }
    BlockMap map = volume.mapOf(inode);
    if (size > map.capacity() * blockSize) {
      throw new Refusal(Errno.EFBIG);
    }
    return map;
  }

  private void moveOutOfInode() throws IOException {
    byte[] inline = InlineData.take(volume, inode);
    int length = (int) Math.min(inline.length, inode.size());
    if (length > 0) {
      write(0, ByteBuffer.wrap(inline, 0, length));
    }
  }

  private void overwrite(Run run, long offset, ByteBuffer data) {
    ByteBuffer part = partFor(run, offset, data);
    byte[] bytes = new byte[part.remaining()];
    part.get(bytes);
    volume.transaction.stage(position(run) + gapBefore(run, offset), bytes);
  }

  /** Fills blocks that no file shows yet, so there is no need to wait for the commit. */
  private void writeFresh(Run run, long offset, ByteBuffer data) throws IOException {
    ByteBuffer part = partFor(run, offset, data);
    int length = (int) (run.length() * blockSize);
    if (part.remaining() < length) {
      part = ByteBuffer.allocate(length).put(gapBefore(run, offset), part, 0, part.remaining());
    }
    volume.device.write(position(run), part);
  }

  private ByteBuffer partFor(Run run, long offset, ByteBuffer data) {
    int start = (int) Math.max(0, run.logical() * blockSize - offset);
    int end = (int) Math.min(data.limit(), run.end() * blockSize - offset);
    return data.slice(start, end - start);
  }

  private int gapBefore(Run run, long offset) {
    return (int) Math.max(0, offset - run.logical() * blockSize);
  }

  private long position(Run run) {
    return run.physical() * blockSize;
  }

  private void resize(long size) throws IOException {
    if (size > Integer.MAX_VALUE) {
      volume.require(Feature.LARGE_FILE);
    }
    inode.setSize(size);
    inode.touch(volume.now());
  }
}
