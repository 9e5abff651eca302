package org.recoveryworkbench.engine.internal.changes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Extent;
import org.recoveryworkbench.storage.internal.layer.Overlay.BlockRange;
import org.recoveryworkbench.storage.internal.superimage.LogicalPartition;
import org.recoveryworkbench.storage.internal.vfs.MappedContent.Piece;
import org.recoveryworkbench.storage.internal.vfs.Units;

/** The blocks of a partition that may differ between two of its states. */
final class WrittenBlocks {
  private static final int BLOCK_SIZE = BlockDevice.BLOCK_SIZE;

  /** The end of each range by its start. Ranges do not touch. */
  private final NavigableMap<Long, Long> ends = new TreeMap<>();

  /** Takes ranges in any order, which may overlap. */
  WrittenBlocks(List<BlockRange> ranges) {
    for (BlockRange range :
        ranges.stream().sorted(Comparator.comparingLong(BlockRange::start)).toList()) {
      Map.Entry<Long, Long> last = ends.lastEntry();
      boolean joins = last != null && last.getValue() >= range.start();
      ends.merge(joins ? ends.lastKey() : range.start(), range.end(), Math::max);
    }
  }

  List<BlockRange> ranges() {
    return ends.entrySet().stream()
        .map(range -> new BlockRange(range.getKey(), range.getValue()))
        .toList();
  }

  boolean touches(Extent extent) {
    Map.Entry<Long, Long> last =
        ends.lowerEntry(Units.count(extent.position() + extent.length(), BLOCK_SIZE));
    return last != null && last.getValue() > extent.position() / BLOCK_SIZE;
  }

  /** Translates blocks of super into those of a partition inside it. */
  WrittenBlocks within(LogicalPartition partition) {
    List<BlockRange> inside = new ArrayList<>();
    for (Piece piece : partition.pieces()) {
      long shift = piece.offset() - piece.position();
      for (BlockRange range : ranges()) {
        long start = Math.max(piece.offset(), range.start() * BLOCK_SIZE + shift);
        long end = Math.min(piece.end(), range.end() * BLOCK_SIZE + shift);
        if (start < end) {
          inside.add(new BlockRange(start / BLOCK_SIZE, Units.count(end, BLOCK_SIZE)));
        }
      }
    }
    return new WrittenBlocks(inside);
  }
}
