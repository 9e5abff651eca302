package org.recoveryworkbench.storage.internal.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.recoveryworkbench.core.internal.InputException;

/** Copies whole images. */
public final class RawImages {
  private static final int CHUNK_BYTES = 16 * BLOCK_SIZE;

  private RawImages() {}

  /** Copies onto a device that holds zeros, leaving its holes where the source has zeros too. */
  public static void copyToBlank(ByteSource source, BlockDevice target) throws IOException {
    OutOfBoundsException.check(0, source.size(), target.size());
    ByteBuffer chunk = ByteBuffer.allocateDirect(CHUNK_BYTES);
    ByteBuffer zeros = ByteBuffer.allocateDirect(CHUNK_BYTES);
    for (long at = 0; at < source.size(); at += CHUNK_BYTES) {
      int length = (int) Math.min(CHUNK_BYTES, source.size() - at);
      source.read(at, chunk.clear().limit(length));
      if (chunk.flip().mismatch(zeros.limit(length)) >= 0) {
        target.write(at, chunk);
      }
    }
  }

  /** Writes a raw image to the host. The file appears whole or not at all. */
  public static void export(ByteSource source, Path file) throws IOException {
    if (Files.isDirectory(file) || !Files.isDirectory(file.toAbsolutePath().getParent())) {
      throw new InputException(file + " cannot be written: name a file in a folder that exists.");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      try (OutputStream pipe = Files.newOutputStream(file)) {
        source.stream().transferTo(pipe);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path draft =
        target.resolveSibling(target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    try {
      try (HostFile image = HostFile.create(draft, source.size())) {
        copyToBlank(source, image);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
