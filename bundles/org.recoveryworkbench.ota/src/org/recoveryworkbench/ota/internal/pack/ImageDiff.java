package org.recoveryworkbench.ota.internal.pack;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.block.Blocks;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.patch.BsdiffWriter;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Sorts the blocks of a new image by how an update can produce them. */
final class ImageDiff {
  /** 2 MiB, which bounds the memory of a phone's updater as well as ours. */
  static final int MAX_TRANSFER_BLOCKS = 512;

  /** How some blocks come about. */
  enum Kind {
    /** The source has the same content in the same place. */
    UNCHANGED,
    /** The source has the same content elsewhere. */
    MOVED,
    /** The source has other content in the same place, which may be worth patching. */
    CHANGED,
    NEW,
    ZERO
  }

  /** Target blocks of one kind, with a source block for each unless they are new or zero. */
  record Transfer(Kind kind, int[] target, int[] source) {
    RangeSet targetRanges() {
      return RangeSet.ofBlocks(target);
    }

    RangeSet sourceRanges() {
      return RangeSet.ofBlocks(source);
    }
  }

  private final ByteSource source;
  private final int sourceBlocks;
  private final ByteBuffer candidate = ByteBuffer.allocate(BLOCK_SIZE);

  /** The CRC of each source block above its number, sorted. */
  private final long[] index;

  private final Map<Kind, List<int[]>> open = new EnumMap<>(Kind.class);
  private final List<Transfer> transfers = new ArrayList<>();
  private int lastMoved;

  private ImageDiff(ByteSource source) throws IOException {
    this.source = source;
    sourceBlocks = (int) (source.size() / BLOCK_SIZE);
    index = new long[sourceBlocks];
    for (int block = 0; block < sourceBlocks; block++) {
      index[block] = indexKey(sourceBlock(block)) | block;
    }
    Arrays.sort(index);
  }

  /** Covers each block of the target once. With no source, all is new or zero. */
  static List<Transfer> of(ImagePair images, Progress progress) throws IOException {
    ImageDiff diff = new ImageDiff(images.sourceOrEmpty());
    ByteBuffer content = ByteBuffer.allocate(BLOCK_SIZE);
    int blocks = (int) (images.target().size() / BLOCK_SIZE);
    for (int block = 0; block < blocks; block++) {
      images.target().read((long) block * BLOCK_SIZE, content.clear());
      diff.classify(block, content.flip());
      progress.report(block + 1, blocks);
    }
    List.copyOf(diff.open.keySet()).forEach(diff::finish);
    return diff.transfers;
  }

  /** Zeros come first: a phone's free blocks hold anything, so they must never be a source. */
  private void classify(int block, ByteBuffer content) throws IOException {
    if (Blocks.isZero(content)) {
      add(Kind.ZERO, block, block);
    } else if (sourceHas(block, content)) {
      add(Kind.UNCHANGED, block, block);
    } else if (findMoved(content)) {
      add(Kind.MOVED, block, lastMoved);
    } else {
      add(
          block < sourceBlocks && !Blocks.isZero(sourceBlock(block)) ? Kind.CHANGED : Kind.NEW,
          block,
          block);
    }
  }

  /** Prefers the block after the last one found, so that a moved file stays one range. */
  private boolean findMoved(ByteBuffer content) throws IOException {
    int found = lastMoved + 1;
    if (!sourceHas(found, content)) {
      long key = indexKey(content);
      int position = Arrays.binarySearch(index, key);
      int first = position >= 0 ? position : -position - 1;
      if (first == index.length || !sourceHas((int) index[first], content)) {
        return false;
      }
      found = (int) index[first];
    }
    lastMoved = found;
    return true;
  }

  private boolean sourceHas(int block, ByteBuffer content) throws IOException {
    return block < sourceBlocks && sourceBlock(block).equals(content);
  }

  private ByteBuffer sourceBlock(int block) throws IOException {
    source.read((long) block * BLOCK_SIZE, candidate.clear());
    return candidate.flip();
  }

  private static long indexKey(ByteBuffer content) {
    CRC32 crc = new CRC32();
    crc.update(content.duplicate());
    return crc.getValue() << Integer.SIZE;
  }

  private void add(Kind kind, int targetBlock, int sourceBlock) {
    List<int[]> pairs = open.computeIfAbsent(kind, first -> new ArrayList<>());
    pairs.add(new int[] {targetBlock, sourceBlock});
    if (pairs.size() == MAX_TRANSFER_BLOCKS) {
      finish(kind);
    }
  }

  private void finish(Kind kind) {
    List<int[]> pairs = Objects.requireNonNull(open.remove(kind));
    int[] from =
        kind == Kind.NEW || kind == Kind.ZERO
            ? new int[0]
            : pairs.stream().mapToInt(pair -> pair[1]).toArray();
    transfers.add(new Transfer(kind, pairs.stream().mapToInt(pair -> pair[0]).toArray(), from));
  }

  /** Returns a patch for changed blocks, unless it is no smaller than the blocks compressed. */
  static Optional<byte[]> patchIfSmaller(Transfer transfer, ImagePair images) throws IOException {
    byte[] after = read(transfer.targetRanges(), images.target());
    byte[] patch = BsdiffWriter.diff(read(transfer.sourceRanges(), images.sourceOrEmpty()), after);
    return patch.length < BsdiffWriter.diff(new byte[0], after).length
        ? Optional.of(patch)
        : Optional.empty();
  }

  static byte[] read(RangeSet blocks, ByteSource image) throws IOException {
    return blocks.select(image).readBytes(0, (int) blocks.bytes());
  }
}
