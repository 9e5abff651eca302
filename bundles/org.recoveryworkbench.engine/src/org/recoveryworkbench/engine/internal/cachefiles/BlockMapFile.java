package org.recoveryworkbench.engine.internal.cachefiles;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;
import org.recoveryworkbench.storage.internal.fs.FileSystem;

/**
 * {@code /cache/recovery/block.map}: where a package lies on a block device, so that recovery can
 * read it without mounting the volume.
 *
 * @param size the package's length in bytes
 * @param ranges its blocks, in file order
 */
public record BlockMapFile(String device, long size, int blockSize, List<Range> ranges) {
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\s*(\\d{1,15})\\s+(\\d{1,15})\\s*");
  private static final int HEADER_LINES = 3;
  private static final int LARGEST_BLOCK = 1 << 20;

  /** Blocks from {@code start} up to, but not including, {@code end}. */
  public record Range(long start, long end) {
    public long blocks() {
      return end - start;
    }
  }

  /** Maps a file from its extents, merging neighbours as uncrypt does. */
  public static BlockMapFile of(
      String device, long size, int blockSize, List<FileSystem.Extent> extents) {
    List<Range> ranges = new ArrayList<>();
    for (FileSystem.Extent extent : extents) {
      long start = extent.position() / blockSize;
      long end = start + extent.length() / blockSize;
      int last = ranges.size() - 1;
      if (last >= 0 && ranges.get(last).end() == start) {
        start = ranges.remove(last).start();
      }
      ranges.add(new Range(start, end));
    }
    return new BlockMapFile(device, size, blockSize, List.copyOf(ranges));
  }

  /** Parses with the checks of BlockMapData::ParseBlockMapFile, Android 11. */
  public static BlockMapFile parse(byte[] bytes) throws InputException {
    List<String> lines = SavedText.decode(bytes).text().strip().lines().toList();
    if (lines.size() < HEADER_LINES) {
      throw new InputException("The block map has no header: uncrypt did not finish.");
    }
    Matcher sizes = twoNumbers(lines, 1, "the file size and the block size");
    long size = Long.parseLong(sizes.group(1));
    long blockSize = Long.parseLong(sizes.group(2));
    if (size == 0 || blockSize == 0 || blockSize > LARGEST_BLOCK) {
      throw new InputException(
          "Line 2 of the block map gives a file of %d bytes in blocks of %d, which cannot be."
              .formatted(size, blockSize));
    }
    int count = lines.size() - HEADER_LINES;
    if (!lines.get(2).strip().equals(Integer.toString(count))) {
      throw new InputException(
          "Line 3 of the block map announces '%s' ranges, but %d follow."
              .formatted(lines.get(2).strip(), count));
    }
    List<Range> ranges = ranges(lines, (size + blockSize - 1) / blockSize);
    return new BlockMapFile(lines.get(0).strip(), size, (int) blockSize, ranges);
  }

  public byte[] bytes() {
    StringBuilder text =
        new StringBuilder(device + "\n" + size + " " + blockSize + "\n" + ranges.size() + "\n");
    ranges.forEach(
        range -> text.append(range.start()).append(' ').append(range.end()).append('\n'));
    return ByteText.encode(text.toString());
  }

  /** Returns the package, given the block device that the map names. */
  public ByteSource open(ByteSource storage) throws InputException {
    NavigableMap<Long, Range> byFileOffset = new TreeMap<>();
    long offset = 0;
    for (Range range : ranges) {
      if (range.end() > storage.size() / blockSize) {
        throw new InputException(
            "The block map names blocks up to %d, but %s has only %d."
                .formatted(range.end(), device, storage.size() / blockSize));
      }
      byFileOffset.put(offset, range);
      offset += range.blocks() * blockSize;
    }
    return new ByteSource() {
      @Override
      public long size() {
        return size;
      }

      @Override
      public void read(long position, ByteBuffer into) throws IOException {
        OutOfBoundsException.check(position, into.remaining(), size);
        long at = position;
        while (into.hasRemaining()) {
          Map.Entry<Long, Range> holder = byFileOffset.floorEntry(at);
          long inside = at - holder.getKey();
          int length =
              (int) Math.min(into.remaining(), holder.getValue().blocks() * blockSize - inside);
          storage.read(
              holder.getValue().start() * blockSize + inside, into.slice(into.position(), length));
          into.position(into.position() + length);
          at += length;
        }
      }
    };
  }

  private static List<Range> ranges(List<String> lines, long neededBlocks) throws InputException {
    List<Range> ranges = new ArrayList<>();
    long blocks = 0;
    for (int i = HEADER_LINES; i < lines.size() && blocks <= neededBlocks; i++) {
      Matcher ends = twoNumbers(lines, i, "a start and an end");
      Range range = new Range(Long.parseLong(ends.group(1)), Long.parseLong(ends.group(2)));
      if (range.blocks() <= 0) {
        throw new InputException(
            "The range on line %d of the block map is empty.".formatted(i + 1));
      }
      ranges.add(range);
      blocks += range.blocks();
    }
    if (blocks != neededBlocks) {
      throw new InputException(
          "The block map's file needs %d blocks, but its ranges hold %s."
              .formatted(neededBlocks, blocks > neededBlocks ? "more" : "only " + blocks));
    }
    return List.copyOf(ranges);
  }

  private static Matcher twoNumbers(List<String> lines, int index, String meaning)
      throws InputException {
    Matcher numbers = TWO_NUMBERS.matcher(lines.get(index));
    if (!numbers.matches()) {
      throw new InputException(
          "Line %d of the block map must hold two numbers: %s.".formatted(index + 1, meaning));
    }
    return numbers;
  }
}
