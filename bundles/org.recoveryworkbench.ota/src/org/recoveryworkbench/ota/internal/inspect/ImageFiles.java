package org.recoveryworkbench.ota.internal.inspect;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.DraftFile;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.block.Blocks;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.HostFile;

/** Writes extracted images to files of the host. */
public final class ImageFiles {
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.+-]{0,127}");

  private ImageFiles() {}

  /** Returns an image's file in a folder. A name that could lead elsewhere is refused. */
  public static Path fileIn(Path folder, Extractor.Image image) throws InputException {
    if (!PLAIN_NAME.matcher(image.partition()).matches()) {
      throw new InputException(
          "The package names a partition '%s', which is not a plain file name."
              .formatted(image.partition()));
    }
    return folder.resolve(image.partition() + ".img");
  }

  /** Writes or replaces a file, whole or not at all. Blocks of zeros become holes. */
  public static void write(Extractor.Image image, Path file, Progress progress) throws IOException {
    try (DraftFile draft = new DraftFile(file)) {
      try (HostFile blank =
          HostFile.create(draft.path(), Blocks.covering(image.size()) * BLOCK_SIZE)) {
        image.content().writeTo(new HoleKeeper(blank), progress);
      }
      try (FileChannel channel = FileChannel.open(draft.path(), StandardOpenOption.WRITE)) {
        channel.truncate(image.size());
      }
      draft.commit();
    }
  }

  /** Skips zeros that go to blocks which were never written. It is for one writing thread. */
  private static final class HoleKeeper implements BlockDevice {
    private final BlockDevice file;
    private final BitSet written = new BitSet();

    HoleKeeper(BlockDevice file) {
      this.file = file;
    }

    @Override
    public long size() {
      return file.size();
    }

    @Override
    public void read(long position, ByteBuffer into) throws IOException {
      file.read(position, into);
    }

    @Override
    public void write(long position, ByteBuffer from) throws IOException {
      ByteBuffer data = from.slice();
      from.position(from.limit());
      int runStart = 0;
      for (int at = 0; at < data.limit(); at += BLOCK_SIZE) {
        int length = Math.min(BLOCK_SIZE, data.limit() - at);
        if (Blocks.isZero(data.slice(at, length)) && isUnwritten(position + at, length)) {
          store(position + runStart, data.slice(runStart, at - runStart));
          runStart = at + length;
        }
      }
      store(position + runStart, data.position(runStart));
    }

    private void store(long position, ByteBuffer data) throws IOException {
      if (data.hasRemaining()) {
        written.set(
            (int) (position / BLOCK_SIZE), (int) Blocks.covering(position + data.remaining()));
        file.write(position, data);
      }
    }

    @Override
    public void zero(long position, long length) throws IOException {
      long end = position + length;
      int block = written.nextSetBit((int) (position / BLOCK_SIZE));
      while (block >= 0 && (long) block * BLOCK_SIZE < end) {
        int runEnd = written.nextClearBit(block);
        long from = Math.max(position, (long) block * BLOCK_SIZE);
        file.zero(from, Math.min(end, (long) runEnd * BLOCK_SIZE) - from);
        block = written.nextSetBit(runEnd);
      }
    }

    private boolean isUnwritten(long position, long length) {
      return written
          .get((int) (position / BLOCK_SIZE), (int) Blocks.covering(position + length))
          .isEmpty();
    }
  }
}
