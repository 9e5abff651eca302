package org.recoveryworkbench.ota.internal.patch;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.codec.ChunkedOutputStream;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;

/** Applies IMGDIFF2 patches, as ApplyImagePatch in applypatch/imgpatch.cpp of Android 10 does. */
final class Imgdiff {
  static final String MAGIC = "IMGDIFF2";

  private static final int NORMAL = 0;
  private static final int DEFLATE = 2;
  private static final int RAW = 3;
  private static final int DEFLATE_DETAIL_BYTES = 2 * Long.BYTES + 5 * Integer.BYTES;
  private static final int RAW_WINDOW_BITS = -15;
  private static final int MEMORY_LEVEL = 8;
  private static final int CHUNK_BYTES = 32 * 1024;
  private static final long MAX_IN_MEMORY_BYTES = 16 * Sizes.MIB;
  private static final long MAX_EXPANDED_BYTES = 2 * Sizes.GIB;

  private final ByteSource source;
  private final ByteSource patch;
  private final OutputStream out;
  private final long limitBytes;
  private long position = MAGIC.length();
  private long written;

  private Imgdiff(ByteSource source, ByteSource patch, OutputStream out, long limitBytes) {
    this.source = source;
    this.patch = patch;
    this.out = out;
    this.limitBytes = limitBytes;
  }

  static long apply(ByteSource source, ByteSource patch, OutputStream out, long limitBytes)
      throws IOException {
    if (!PatchFormat.startsWith(patch, MAGIC)) {
      throw corrupt("it has no IMGDIFF2 header");
    }
    Imgdiff patcher = new Imgdiff(source, patch, out, limitBytes);
    int chunks = patcher.fields(Integer.BYTES).getInt();
    for (int i = 0; i < chunks; i++) {
      patcher.applyChunk(i);
    }
    return patcher.written;
  }

  private void applyChunk(int index) throws IOException {
    int type = fields(Integer.BYTES).getInt();
    switch (type) {
      case NORMAL -> Bsdiff.apply(sourceSlice(), innerPatch(), new Output(), limitBytes - written);
      case DEFLATE -> applyDeflated(sourceSlice(), innerPatch(), fields(DEFLATE_DETAIL_BYTES));
      case RAW -> take(fields(Integer.BYTES).getInt()).stream().transferTo(new Output());
      default -> throw corrupt("chunk %d has the unknown type %d".formatted(index, type));
    }
  }

  private void applyDeflated(ByteSource slice, ByteSource innerPatch, ByteBuffer details)
      throws IOException {
    long sourceBytes = details.getLong();
    long targetBytes = details.getLong();
    if (sourceBytes < 0
        || targetBytes < 0
        || Math.max(sourceBytes, targetBytes) > MAX_EXPANDED_BYTES) {
      throw corrupt(
          "a chunk expands to more than %s, the limit"
              .formatted(Sizes.describe(MAX_EXPANDED_BYTES)));
    }
    if (sourceBytes <= MAX_IN_MEMORY_BYTES) {
      recompress(
          inflate(slice, new MemoryDevice(new byte[(int) sourceBytes])),
          innerPatch,
          targetBytes,
          details);
      return;
    }
    try (HostFile expanded = HostFile.createTemporary(sourceBytes)) {
      recompress(inflate(slice, expanded), innerPatch, targetBytes, details);
    }
  }

  private static ByteSource inflate(ByteSource slice, BlockDevice into) throws IOException {
    Inflater inflater = new Inflater(true);
    try (InputStream in = new InflaterInputStream(slice.stream(), inflater, CHUNK_BYTES)) {
      byte[] chunk = new byte[CHUNK_BYTES];
      long done = 0;
      for (int count = in.read(chunk); count >= 0 && done <= into.size(); count = in.read(chunk)) {
        if (count <= into.size() - done) {
          into.write(done, ByteBuffer.wrap(chunk, 0, count));
        }
        done += count;
      }
      if (done != into.size()) {
        throw wrongSource("a part does not expand to the %d bytes expected".formatted(into.size()));
      }
      return into;
    } catch (ZipException | EOFException e) {
      throw wrongSource("a part that should be deflated is not (" + Failures.describe(e) + ")");
    } finally {
      inflater.end();
    }
  }

  private void recompress(
      ByteSource expanded, ByteSource innerPatch, long targetBytes, ByteBuffer settings)
      throws IOException {
    Deflater deflater = deflater(settings);
    try {
      DeflaterOutputStream compressed =
          new DeflaterOutputStream(new Output(), deflater, CHUNK_BYTES);
      if (Bsdiff.apply(expanded, innerPatch, compressed, targetBytes) != targetBytes) {
        throw corrupt("a chunk is shorter than the %d bytes that it states".formatted(targetBytes));
      }
      compressed.finish();
    } finally {
      deflater.end();
    }
  }

  /** The JDK's zlib gives the same bits as a phone's, but only with these settings. */
  private static Deflater deflater(ByteBuffer settings) throws InputException {
    int level = settings.getInt();
    int method = settings.getInt();
    int windowBits = settings.getInt();
    int memoryLevel = settings.getInt();
    int strategy = settings.getInt();
    if (level < Deflater.DEFAULT_COMPRESSION
        || level > Deflater.BEST_COMPRESSION
        || method != Deflater.DEFLATED
        || windowBits != RAW_WINDOW_BITS
        || memoryLevel != MEMORY_LEVEL
        || strategy < 0
        || strategy > Deflater.HUFFMAN_ONLY) {
      throw new InputException(
          ("The imgdiff patch deflates with level %d, method %d, window bits %d, memory level %d and"
                  + " strategy %d, which imgdiff does not write and Java cannot reproduce.")
              .formatted(level, method, windowBits, memoryLevel, strategy));
    }
    Deflater deflater = new Deflater(level, true);
    deflater.setStrategy(strategy);
    return deflater;
  }

  private ByteSource sourceSlice() throws IOException {
    ByteBuffer slice = fields(2 * Long.BYTES);
    long start = slice.getLong();
    long length = slice.getLong();
    if (start < 0 || length < 0 || start > source.size() - length) {
      throw wrongSource(
          "it reads %d bytes at %d, of only %d".formatted(length, start, source.size()));
    }
    return source.slice(start, length);
  }

  private ByteSource innerPatch() throws IOException {
    long offset = fields(Long.BYTES).getLong();
    if (offset < 0 || offset > patch.size()) {
      throw corrupt("a chunk's patch lies outside it");
    }
    return patch.slice(offset, patch.size() - offset);
  }

  private ByteBuffer fields(int length) throws IOException {
    return take(length).readStruct(0, length);
  }

  private ByteSource take(int length) throws IOException {
    if (length < 0 || length > patch.size() - position) {
      throw corrupt("its list of chunks is cut short");
    }
    position += length;
    return patch.slice(position - length, length);
  }

  private static InputException corrupt(String problem) {
    return PatchFormat.IMGDIFF.corrupt(problem);
  }

  private static InputException wrongSource(String problem) {
    return new InputException("The imgdiff patch does not fit its source: " + problem + ".");
  }

  /** Counts what the chunks write, and holds them to the limit. */
  private final class Output extends ChunkedOutputStream {
    @Override
    protected void writeChunk(byte[] bytes, int offset, int length) throws IOException {
      if (length > limitBytes - written) {
        throw PatchFormat.IMGDIFF.tooLong(limitBytes);
      }
      out.write(bytes, offset, length);
      written += length;
    }
  }
}
