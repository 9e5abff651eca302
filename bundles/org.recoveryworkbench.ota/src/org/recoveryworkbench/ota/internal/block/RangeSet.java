package org.recoveryworkbench.ota.internal.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Runs of blocks in a given order, such as {@code 4,10,12,3,4}: blocks 10, 11 and 3. */
public final class RangeSet {
  /** The most ranges in one set, and in all sets of a transfer list or payload together. */
  public static final int MAX_RANGES = 1_000_000;

  public static final RangeSet EMPTY = new RangeSet(new int[0]);

  private static final int QUOTED_CHARACTERS = 60;

  /** The blocks from {@code start} up to, and without, {@code end}. */
  public record Range(long start, long end) {
    public long blocks() {
      return end - start;
    }

    /** Returns the position of the first byte. */
    public long position() {
      return start * BLOCK_SIZE;
    }

    public long bytes() {
      return blocks() * BLOCK_SIZE;
    }
  }

  /** Starts and ends in turn. No block number exceeds 2^31 − 1. */
  private final int[] bounds;

  private RangeSet(int[] bounds) {
    this.bounds = bounds;
  }

  public static RangeSet of(long start, long end) {
    return of(List.of(new Range(start, end)));
  }

  /** Joins ranges as they are, leaving out the empty ones. */
  public static RangeSet of(List<Range> ranges) {
    return new RangeSet(
        ranges.stream()
            .filter(range -> range.blocks() > 0)
            .flatMapToInt(
                range -> IntStream.of(Math.toIntExact(range.start), Math.toIntExact(range.end)))
            .toArray());
  }

  /** Returns the blocks in this order, with consecutive ones joined into ranges. */
  public static RangeSet ofBlocks(int... blocks) {
    List<Range> ranges = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= blocks.length; i++) {
      if (i == blocks.length || blocks[i] != blocks[i - 1] + 1) {
        ranges.add(new Range(blocks[first], blocks[i - 1] + 1L));
        first = i;
      }
    }
    return of(ranges);
  }

  /** Parses by the rules of RangeSet::Parse in otautil/rangeset.cpp, Android 10. */
  public static RangeSet parse(String text) throws InputException {
    int[] bounds = new int[checkedLength(text)];
    int at = text.indexOf(',');
    int count = number(text, 0, at);
    if (count != bounds.length || count % 2 != 0) {
      throw malformed(
          text,
          "the first number must be even and count the others; it is %d and %d follow"
              .formatted(count, bounds.length));
    }
    for (int i = 0; i < count; i++) {
      int end = i == count - 1 ? text.length() : text.indexOf(',', at + 1);
      bounds[i] = number(text, at + 1, end);
      if (i % 2 == 1 && bounds[i - 1] >= bounds[i]) {
        throw malformed(
            text,
            "the range %d,%d does not end after its start".formatted(bounds[i - 1], bounds[i]));
      }
      at = end;
    }
    return new RangeSet(bounds);
  }

  private static int checkedLength(String text) throws InputException {
    long commas = text.chars().filter(c -> c == ',').count();
    if (commas < 2) {
      throw malformed(text, "it needs a count and then pairs of start and end, as in 2,0,16");
    }
    if (commas > 2 * MAX_RANGES) {
      throw malformed(text, "it has more than %d ranges, the limit".formatted(MAX_RANGES));
    }
    return (int) commas;
  }

  private static int number(String text, int from, int to) throws InputException {
    // strtoull, which the phone uses, skips leading white space.
    String digits = text.substring(from, to).stripLeading();
    OptionalLong value = Decimals.parse(digits, Integer.MAX_VALUE);
    if (value.isEmpty()) {
      throw malformed(
          text,
          "'%s' is not a number from 0 to %d".formatted(shortened(digits), Integer.MAX_VALUE));
    }
    return (int) value.getAsLong();
  }

  private static InputException malformed(String text, String problem) {
    return new InputException("'%s' is not a range set: %s.".formatted(shortened(text), problem));
  }

  /** Cuts a word down to a length that suits a message. */
  static String shortened(String text) {
    return text.length() <= QUOTED_CHARACTERS ? text : text.substring(0, QUOTED_CHARACTERS) + "...";
  }

  public List<Range> ranges() {
    return IntStream.range(0, rangeCount()).mapToObj(this::range).toList();
  }

  public int rangeCount() {
    return bounds.length / 2;
  }

  Range range(int index) {
    return new Range(bounds[2 * index], bounds[2 * index + 1]);
  }

  public long blocks() {
    long blocks = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      blocks += bounds[i + 1] - bounds[i];
    }
    return blocks;
  }

  public long bytes() {
    return blocks() * BLOCK_SIZE;
  }

  /** Returns how many blocks a partition needs to hold every range. */
  public long end() {
    return Arrays.stream(bounds).max().orElse(0);
  }

  public boolean overlaps(RangeSet other) {
    List<Range> mine = sorted();
    List<Range> theirs = other.sorted();
    int i = 0;
    int j = 0;
    while (i < mine.size() && j < theirs.size()) {
      if (mine.get(i).end <= theirs.get(j).start) {
        i++;
      } else if (theirs.get(j).end <= mine.get(i).start) {
        j++;
      } else {
        return true;
      }
    }
    return false;
  }

  private List<Range> sorted() {
    return ranges().stream().sorted(Comparator.comparingLong(Range::start)).toList();
  }

  /** Returns a live view of these blocks of a source, joined in order. */
  public ByteSource select(ByteSource source) throws InputException {
    checkFits(source);
    return new RangeView<>(source, this);
  }

  /** Like {@link #select}, for writing too. */
  public BlockDevice selectWritable(BlockDevice device) throws InputException {
    checkFits(device);
    return new RangeView.Writable(device, this);
  }

  private void checkFits(ByteSource source) throws InputException {
    if (end() > source.size() / BLOCK_SIZE) {
      throw new InputException(
          "The range set %s reaches block %d, past the end of the %d blocks (%s) that there are."
              .formatted(
                  abbreviated(),
                  end() - 1,
                  source.size() / BLOCK_SIZE,
                  Sizes.describe(source.size())));
    }
  }

  /** Returns the text of the set, cut to a length that suits a message. */
  public String abbreviated() {
    return shortened(toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RangeSet set && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds);
  }

  /** Returns the form that {@link #parse} reads. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(bounds.length);
    for (int bound : bounds) {
      text.append(',').append(bound);
    }
    return text.toString();
  }
}
