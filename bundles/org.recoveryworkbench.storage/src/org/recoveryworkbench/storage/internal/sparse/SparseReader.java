package org.recoveryworkbench.storage.internal.sparse;

import java.io.IOException;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** Reads the list of chunks, refusing what libsparse refuses (sparse_read.cpp, Android 11). */
final class SparseReader {
  static final int MAGIC_NUMBER = 0xED26FF3A;

  private static final long MAX_CHUNKS = 1_000_000;
  private static final long MAX_BYTES = 1024 * Sizes.GIB;

  private static final int HEADER_SIZE = 28;
  private static final int MAJOR_VERSION = 4;
  private static final int FILE_HEADER_SIZE = 8;
  private static final int CHUNK_HEADER_SIZE = 10;
  private static final int BLOCK_SIZE = 12;
  private static final int TOTAL_BLOCKS = 16;
  private static final int TOTAL_CHUNKS = 20;

  private static final int CHUNK_FIELDS_SIZE = 12;
  private static final int CHUNK_TYPE = 0;
  private static final int CHUNK_BLOCKS = 4;
  private static final int CHUNK_TOTAL_SIZE = 8;

  private static final int RAW = 0xCAC1;
  private static final int FILL = 0xCAC2;
  private static final int DONT_CARE = 0xCAC3;
  private static final int CRC32 = 0xCAC4;

  private final ByteSource file;
  private final Struct header;
  private final NavigableMap<Long, Chunk> chunks = new TreeMap<>();
  private long position;
  private long blocks;

  SparseReader(ByteSource file) throws IOException {
    this.file = file;
    check(file.size() >= HEADER_SIZE, "it ends inside its header");
    header = Struct.read(file, 0, HEADER_SIZE);
    check(header.bits32(0) == MAGIC_NUMBER, "its magic number is wrong");
    check(header.u16(MAJOR_VERSION) == 1, "its version is %d, not 1", header.u16(MAJOR_VERSION));
    check(header.u16(FILE_HEADER_SIZE) >= HEADER_SIZE, "its header is too short");
    check(header.u16(CHUNK_HEADER_SIZE) >= CHUNK_FIELDS_SIZE, "its chunk headers are too short");
    check(blockSize() > 0 && blockSize() % 4 == 0, "its block size is %d", blockSize());
    check(header.u32(TOTAL_CHUNKS) <= MAX_CHUNKS, "it has more than %d chunks", MAX_CHUNKS);
    check(
        header.u32(TOTAL_BLOCKS) <= MAX_BYTES / blockSize(),
        "it expands to more than %s",
        Sizes.describe(MAX_BYTES));
  }

  long expandedSize() {
    return header.u32(TOTAL_BLOCKS) * blockSize();
  }

  /** Returns the chunks by where they start in the expanded image. */
  NavigableMap<Long, Chunk> readChunks() throws IOException {
    position = header.u16(FILE_HEADER_SIZE);
    for (long number = 1; number <= header.u32(TOTAL_CHUNKS); number++) {
      readChunk(number);
    }
    long total = header.u32(TOTAL_BLOCKS);
    check(blocks == total, "its chunks hold %d blocks, and its header says %d", blocks, total);
    return chunks;
  }

  private void readChunk(long number) throws IOException {
    long body = position + header.u16(CHUNK_HEADER_SIZE);
    check(body <= file.size(), "it is cut short before chunk %d", number);
    Struct fields = Struct.read(file, position, CHUNK_FIELDS_SIZE);
    int type = fields.u16(CHUNK_TYPE);
    long count = type == CRC32 ? 0 : fields.u32(CHUNK_BLOCKS);
    check(blocks + count <= header.u32(TOTAL_BLOCKS), "chunk %d ends past the image", number);
    long end = position + fields.u32(CHUNK_TOTAL_SIZE);
    long bodySize =
        switch (type) {
          case RAW -> count * blockSize();
          case FILL, CRC32 -> Integer.BYTES;
          case DONT_CARE -> 0;
          default -> throw refusal("chunk %d has the unknown type 0x%04x", number, type);
        };
    check(end - body == bodySize, "chunk %d has %d bytes, not %d", number, end - body, bodySize);
    check(end <= file.size(), "it is cut short in chunk %d", number);
    if (count > 0) {
      chunks.put(blocks * blockSize(), chunk(type, body));
    }
    blocks += count;
    position = end;
  }

  private Chunk chunk(int type, long body) throws IOException {
    return switch (type) {
      case RAW -> new Chunk.Raw(file, body);
      case FILL -> new Chunk.Fill(Struct.read(file, body, Integer.BYTES).bits32(0));
      default -> new Chunk.DontCare();
    };
  }

  private long blockSize() {
    return header.u32(BLOCK_SIZE);
  }

  private static void check(boolean valid, String cause, Object... values) throws InputException {
    if (!valid) {
      throw refusal(cause, values);
    }
  }

  private static InputException refusal(String cause, Object... values) {
    return new InputException("The sparse image cannot be read: " + cause.formatted(values) + ".");
  }
}
