package org.recoveryworkbench.engine.internal.sideload;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;

/**
 * A package that stays with the adb client, as in fuse_sideload.cpp, Android 11. Only the last
 * block is kept, with a hash of each that was read, so that the client cannot serve one package to
 * the signature check and another to the updater.
 */
public final class RemotePackage implements ByteSource {
  /**
   * Ends whatever is reading the package. A phone maps it into memory, so a read that fails is a
   * signal, and no script can carry on past it. All later reads fail alike.
   */
  public static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Lost(SideloadException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private static final int SMALLEST_BLOCK = 4096;
  private static final int LARGEST_BLOCK = 4 << 20;
  private static final int MOST_BLOCKS = 1 << 18;

  private final AdbLink link;
  private final long size;
  private final int blockSize;
  private final Map<Integer, byte[]> hashes = new HashMap<>();
  private int current = -1;
  private byte[] block = new byte[0];
  private Optional<SideloadException> failure = Optional.empty();

  RemotePackage(AdbLink link, Service.OnDemand offer) throws SideloadException {
    this.link = link;
    size = offer.size();
    blockSize = offer.blockSize();
    if (blockSize < SMALLEST_BLOCK || blockSize > LARGEST_BLOCK) {
      throw new SideloadException(
          "recovery takes blocks of 4 KiB to 4 MiB, not of %d bytes".formatted(blockSize));
    }
    if (size > (long) MOST_BLOCKS * blockSize) {
      throw new SideloadException(
          "recovery takes at most %s in blocks of this size"
              .formatted(Sizes.describe((long) MOST_BLOCKS * blockSize)));
    }
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public synchronized void read(long position, ByteBuffer into) throws IOException {
    OutOfBoundsException.check(position, into.remaining(), size);
    if (failure.isPresent()) {
      throw new Lost(failure.get());
    }
    try {
      for (long at = position; into.hasRemaining(); ) {
        fetch((int) (at / blockSize));
        int offset = (int) (at % blockSize);
        int count = Math.min(into.remaining(), block.length - offset);
        into.put(block, offset, count);
        at += count;
      }
    } catch (SideloadException e) {
      failure = Optional.of(e);
      throw new Lost(e);
    }
  }

  private void fetch(int number) throws IOException {
    if (number == current) {
      return;
    }
    byte[] fetched = new byte[(int) Math.min(blockSize, size - (long) number * blockSize)];
    link.write(String.format(Locale.ROOT, "%08d", number));
    link.read(fetched);
    byte[] hash = Digest.SHA_256.of(fetched);
    if (!Arrays.equals(hash, hashes.computeIfAbsent(number, first -> hash))) {
      throw new SideloadException(
          "block %d of the package differs between two reads. Do not change the file while adb sends it"
              .formatted(number));
    }
    block = fetched;
    current = number;
  }
}
