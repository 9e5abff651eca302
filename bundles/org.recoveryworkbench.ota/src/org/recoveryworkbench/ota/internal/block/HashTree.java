package org.recoveryworkbench.ota.internal.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Locale;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Builds a dm-verity hash tree in the layout of HashTreeBuilder in system/extras/verity. */
public final class HashTree {
  /** Each hash is padded to a power of two, which is 32 bytes for both digests. */
  private static final int SLOT_BYTES = 32;

  private static final int SLOTS_PER_BLOCK = BLOCK_SIZE / SLOT_BYTES;

  private final Digest digest;
  private final byte[] salt;

  private HashTree(Digest digest, byte[] salt) {
    this.digest = digest;
    this.salt = salt.clone();
  }

  /** Takes the algorithm as packages name it: {@code sha1} or {@code sha256}. */
  public static HashTree of(String algorithm, byte[] salt) throws InputException {
    return switch (algorithm.toLowerCase(Locale.ROOT)) {
      case "sha1" -> new HashTree(Digest.SHA_1, salt);
      case "sha256" -> new HashTree(Digest.SHA_256, salt);
      default ->
          throw new InputException(
              "The hash tree algorithm '%s' is not supported; sha1 and sha256 are."
                  .formatted(RangeSet.shortened(algorithm)));
    };
  }

  /** Returns the size in blocks of the tree over that many blocks. */
  public static long blocksFor(long dataBlocks) {
    long level = levelAbove(dataBlocks);
    return level <= 1 ? level : level + blocksFor(level);
  }

  private static long levelAbove(long blocks) {
    return (blocks + SLOTS_PER_BLOCK - 1) / SLOTS_PER_BLOCK;
  }

  /**
   * Writes the tree of {@code data}, top level first, to the start of {@code tree}.
   *
   * @return the root hash
   */
  public byte[] write(ByteSource data, BlockDevice tree, Progress progress) throws IOException {
    long dataBlocks = data.size() / BLOCK_SIZE;
    long levelStart = blocksFor(dataBlocks) * BLOCK_SIZE;
    if (dataBlocks == 0 || levelStart > tree.size()) {
      throw new InputException(
          "The hash tree of %d blocks takes %d blocks, but has room for %d."
              .formatted(dataBlocks, levelStart / BLOCK_SIZE, tree.size() / BLOCK_SIZE));
    }
    ByteSource below = data;
    while (levelStart > 0) {
      long levelBytes = levelAbove(below.size() / BLOCK_SIZE) * BLOCK_SIZE;
      levelStart -= levelBytes;
      writeLevel(below, tree, levelStart, below == data ? progress : Progress.NONE);
      below = tree.slice(levelStart, levelBytes);
    }
    MessageDigest root = digest.start();
    root.update(salt);
    return root.digest(tree.readBytes(0, BLOCK_SIZE));
  }

  private void writeLevel(ByteSource below, BlockDevice tree, long start, Progress progress)
      throws IOException {
    MessageDigest hash = digest.start();
    long blocks = below.size() / BLOCK_SIZE;
    ByteBuffer input = ByteBuffer.allocate((int) Math.min(blocks, SLOTS_PER_BLOCK) * BLOCK_SIZE);
    for (long first = 0; first < blocks; first += SLOTS_PER_BLOCK) {
      int count = (int) Math.min(SLOTS_PER_BLOCK, blocks - first);
      below.read(first * BLOCK_SIZE, input.clear().limit(count * BLOCK_SIZE));
      ByteBuffer slots = ByteBuffer.allocate(BLOCK_SIZE);
      for (int i = 0; i < count; i++) {
        hash.update(salt);
        hash.update(input.array(), i * BLOCK_SIZE, BLOCK_SIZE);
        slots.put(i * SLOT_BYTES, hash.digest());
      }
      tree.write(start + first * SLOT_BYTES, slots);
      progress.report(first + count, blocks);
    }
  }
}
