package org.recoveryworkbench.storage.internal.block;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.recoveryworkbench.core.internal.InputException;

/**
 * A file of the host as a device. As with any file channel, interrupting a thread that uses it
 * closes it, so work on it is cancelled by a flag.
 */
public final class HostFile implements BlockDevice, Closeable {
  private static final int ZERO_CHUNK_BYTES = 64 * 1024;

  private final Path path;
  private final FileChannel channel;
  private final long size;

  private HostFile(Path path, FileChannel channel, long size) {
    this.path = path;
    this.channel = channel;
    this.size = size;
  }

  public static HostFile openForReading(Path path) throws IOException {
    return open(path, READ);
  }

  public static HostFile openForWriting(Path path) throws IOException {
    return open(path, READ, WRITE);
  }

  /** Creates a new file of zeros that takes no room where the host supports holes. */
  public static HostFile create(Path path, long size) throws IOException {
    return create(path, size, CREATE_NEW, SPARSE, READ, WRITE);
  }

  /** As {@link #create}, in the temporary folder. The file is gone once closed, or if we die. */
  public static HostFile createTemporary(long size) throws IOException {
    String name = "rwb-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path path = Path.of(System.getProperty("java.io.tmpdir"), name);
    return create(path, size, CREATE_NEW, SPARSE, READ, WRITE, DELETE_ON_CLOSE);
  }

  private static HostFile create(Path path, long size, OpenOption... options) throws IOException {
    FileChannel channel = FileChannel.open(path, options);
    try {
      if (size > 0) {
        channel.write(ByteBuffer.allocate(1), size - 1);
      }
      return new HostFile(path, channel, size);
    } catch (IOException e) {
      channel.close();
      throw new HostStorageException(path, e);
    }
  }

  private static HostFile open(Path path, OpenOption... options) throws IOException {
    if (Files.isDirectory(path)) {
      throw new InputException(path + " is a folder; a file is needed here.");
    }
    long size = Files.size(path);
    return new HostFile(path, FileChannel.open(path, options), size);
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    OutOfBoundsException.check(position, into.remaining(), size);
    long end = position + into.remaining();
    while (into.hasRemaining()) {
      if (channel.read(into, end - into.remaining()) < 0) {
        throw new InputException(path + " became shorter while it was being read.");
      }
    }
  }

  @Override
  public void write(long position, ByteBuffer from) throws OutOfBoundsException {
    OutOfBoundsException.check(position, from.remaining(), size);
    long end = position + from.remaining();
    try {
      while (from.hasRemaining()) {
        channel.write(from, end - from.remaining());
      }
    } catch (IOException e) {
      throw new HostStorageException(path, e);
    }
  }

  /** Writes only where the file is not zero already, so that holes stay holes. */
  @Override
  public void zero(long position, long length) throws IOException {
    OutOfBoundsException.check(position, length, size);
    ByteBuffer zeros = ByteBuffer.allocate(ZERO_CHUNK_BYTES);
    ByteBuffer found = ByteBuffer.allocate(ZERO_CHUNK_BYTES);
    for (long done = 0; done < length; done += ZERO_CHUNK_BYTES) {
      int count = (int) Math.min(ZERO_CHUNK_BYTES, length - done);
      read(position + done, found.clear().limit(count));
      if (!found.flip().equals(zeros.clear().limit(count))) {
        write(position + done, zeros);
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
