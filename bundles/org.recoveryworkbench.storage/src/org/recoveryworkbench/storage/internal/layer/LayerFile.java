package org.recoveryworkbench.storage.internal.layer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.block.HostFile;

/**
 * The blocks of one partition in one layer, as a host file with holes.
 *
 * <pre>
 * header   one block: "RWBLAYER", u32 format, u32 blocks in the journal, u64 blocks in the partition
 * map      one byte a block, as in {@link BlockMap}, padded to whole blocks
 * data     every block at its own place
 * journal  u64 block number and the block, for each block of an unfinished atomic write
 * </pre>
 *
 * <p>Data is written before its map entry, and a journal before its count, so the file is valid
 * whenever the process dies.
 */
final class LayerFile implements Closeable {
  private static final byte[] MAGIC = "RWBLAYER".getBytes(UTF_8);
  private static final int FORMAT = 1;
  private static final int JOURNAL_COUNT_OFFSET = 12;
  private static final int HEADER_BYTES = 24;
  private static final int JOURNAL_ENTRY_BYTES = Long.BYTES + BLOCK_SIZE;
  private static final int JOURNAL_BLOCKS = 16_384;
  private static final long MOST_BLOCKS = 1L << 32;

  private final HostFile file;
  private final long blocks;
  private final boolean durable;
  private final BlockMap map;
  private final Map<Long, byte[]> unapplied = new HashMap<>();

  private LayerFile(HostFile file, long blocks, boolean durable) throws IOException {
    this.file = file;
    this.blocks = blocks;
    this.durable = durable;
    this.map = new BlockMap(file.slice(BLOCK_SIZE, blocks));
  }

  static LayerFile create(Path path, long blocks) throws IOException {
    Path draft = path.resolveSibling(path.getFileName() + ".new");
    Files.deleteIfExists(draft);
    try (HostFile file = HostFile.create(draft, fileSize(blocks))) {
      file.write(
          0, struct(HEADER_BYTES).put(MAGIC).putInt(FORMAT).putInt(0).putLong(blocks).flip());
    }
    Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    return open(path, true);
  }

  /** Creates a layer that is gone when it is closed or the process ends. */
  static LayerFile createScratch(long blocks) throws IOException {
    return new LayerFile(HostFile.createTemporary(fileSize(blocks)), blocks, false);
  }

  static LayerFile open(Path path, boolean writable) throws IOException {
    HostFile file = writable ? HostFile.openForWriting(path) : HostFile.openForReading(path);
    try {
      ByteBuffer header = file.readStruct(0, (int) Math.min(HEADER_BYTES, file.size()));
      check(
          path,
          header.limit() == HEADER_BYTES
              && header.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC)));
      if (header.getInt(MAGIC.length) > FORMAT) {
        throw new InputException(path + " has a newer format. Update Recovery Workbench.");
      }
      int journalled = header.getInt(JOURNAL_COUNT_OFFSET);
      long blocks = header.getLong(JOURNAL_COUNT_OFFSET + Integer.BYTES);
      check(path, blocks >= 0 && blocks <= MOST_BLOCKS && file.size() >= fileSize(blocks));
      check(path, journalled >= 0 && journalled <= JOURNAL_BLOCKS);
      LayerFile layer = new LayerFile(file, blocks, true);
      layer.recover(path, journalled, writable);
      return layer;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  long blocks() {
    return blocks;
  }

  BlockMap map() {
    return map;
  }

  /** Reads bytes that lie in stored blocks. */
  void read(long position, ByteBuffer into) throws IOException {
    if (unapplied.isEmpty()) {
      file.read(dataOffset(blocks) + position, into);
      return;
    }
    for (long at = position; into.hasRemaining(); ) {
      byte[] block = unapplied.get(at / BLOCK_SIZE);
      int offset = (int) (at % BLOCK_SIZE);
      int count = Math.min(BLOCK_SIZE - offset, into.remaining());
      if (block == null) {
        into.put(file.readBytes(dataOffset(blocks) + at, count));
      } else {
        into.put(block, offset, count);
      }
      at += count;
    }
  }

  /** Stores whole blocks. */
  void store(long first, ByteBuffer data) throws IOException {
    long end = first + data.remaining() / BLOCK_SIZE;
    file.write(dataOffset(blocks) + first * BLOCK_SIZE, data);
    mark(first, end, BlockMap.STORED);
  }

  void mark(long first, long end, byte state) throws IOException {
    if (map.get(first) == state && map.endOfRun(first, end) == end) {
      return;
    }
    map.set(first, end, state);
    for (long block = first; durable && block < end; block += 1 << 16) {
      byte[] states = new byte[(int) Math.min(1 << 16, end - block)];
      Arrays.fill(states, state);
      file.write(BLOCK_SIZE + block, states);
    }
  }

  /** Stores all of the blocks or, if the process dies early, none. */
  synchronized void storeAtomically(Map<Long, byte[]> changed) throws IOException {
    // Only making a very large file system exceeds the journal, and a cut format is no loss.
    boolean journalled = durable && changed.size() <= JOURNAL_BLOCKS;
    if (journalled) {
      long at = journalOffset(blocks);
      ByteBuffer entry = struct(JOURNAL_ENTRY_BYTES);
      for (Map.Entry<Long, byte[]> block : changed.entrySet()) {
        file.write(at, entry.clear().putLong(block.getKey()).put(block.getValue()).flip());
        at += JOURNAL_ENTRY_BYTES;
      }
      setJournalCount(changed.size());
    }
    for (Map.Entry<Long, byte[]> block : changed.entrySet()) {
      store(block.getKey(), ByteBuffer.wrap(block.getValue()));
    }
    if (journalled) {
      setJournalCount(0);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Finishes an interrupted atomic write: in the file if it may be written, else in memory. */
  private void recover(Path path, int journalled, boolean writable) throws IOException {
    for (int i = 0; i < journalled; i++) {
      long at = journalOffset(blocks) + (long) i * JOURNAL_ENTRY_BYTES;
      long block = file.readStruct(at, Long.BYTES).getLong();
      check(path, block >= 0 && block < blocks);
      byte[] data = file.readBytes(at + Long.BYTES, BLOCK_SIZE);
      if (writable) {
        store(block, ByteBuffer.wrap(data));
      } else {
        unapplied.put(block, data);
        map.set(block, block + 1, BlockMap.STORED);
      }
    }
    if (writable && journalled > 0) {
      setJournalCount(0);
    }
  }

  private void setJournalCount(int count) throws IOException {
    file.write(JOURNAL_COUNT_OFFSET, struct(Integer.BYTES).putInt(count).flip());
  }

  private static void check(Path path, boolean valid) throws InputException {
    if (!valid) {
      throw new InputException(
          path + " is damaged. Restore it, or start afresh with 'rwb device reset'.");
    }
  }

  private static ByteBuffer struct(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static long dataOffset(long blocks) {
    return (1 + (blocks + BLOCK_SIZE - 1) / BLOCK_SIZE) * BLOCK_SIZE;
  }

  private static long journalOffset(long blocks) {
    return dataOffset(blocks) + blocks * BLOCK_SIZE;
  }

  private static long fileSize(long blocks) {
    return journalOffset(blocks) + Math.min(blocks, JOURNAL_BLOCKS) * JOURNAL_ENTRY_BYTES;
  }
}
