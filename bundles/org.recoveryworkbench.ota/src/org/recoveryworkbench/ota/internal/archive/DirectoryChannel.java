package org.recoveryworkbench.ota.internal.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * Presents a source to the zip library, which reads the directory a few bytes at a time and keeps
 * all of it in memory. Reads are therefore cached by the page, and counted against a budget.
 */
final class DirectoryChannel implements SeekableByteChannel {
  private static final int PAGE_BYTES = 16 * 1024;

  private final ByteSource source;
  private long budgetBytes;
  private long position;
  private long pageStart;
  private byte[] page = {};
  private Optional<IOException> sourceFailure = Optional.empty();

  DirectoryChannel(ByteSource source, long budgetBytes) {
    this.source = source;
    this.budgetBytes = budgetBytes;
  }

  boolean isOverBudget() {
    return budgetBytes < 0;
  }

  void liftBudget() {
    budgetBytes = Long.MAX_VALUE;
  }

  /** Throws what the source threw, if anything: the library would pass it off as a bad zip. */
  void rethrowSourceFailure() throws IOException {
    Optional<IOException> failure = sourceFailure;
    sourceFailure = Optional.empty();
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  @Override
  @NonNullByDefault({})
  public int read(ByteBuffer into) throws IOException {
    if (position < 0 || position >= source.size()) {
      return -1;
    }
    if (position < pageStart || position >= pageStart + page.length) {
      loadPage(position - position % PAGE_BYTES);
    }
    int offset = (int) (position - pageStart);
    int count = Math.min(into.remaining(), page.length - offset);
    budgetBytes -= count;
    if (isOverBudget()) {
      throw new IOException("The directory is too large");
    }
    into.put(page, offset, count);
    position += count;
    return count;
  }

  private void loadPage(long start) throws IOException {
    try {
      page = source.readBytes(start, (int) Math.min(PAGE_BYTES, source.size() - start));
      pageStart = start;
    } catch (IOException e) {
      sourceFailure = Optional.of(e);
      throw e;
    }
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long newPosition) {
    position = newPosition;
    return this;
  }

  @Override
  public long size() {
    return source.size();
  }

  @Override
  @NonNullByDefault({})
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {
    // The source is only borrowed.
  }
}
