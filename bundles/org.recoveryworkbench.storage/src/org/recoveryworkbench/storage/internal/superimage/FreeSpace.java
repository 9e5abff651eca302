package org.recoveryworkbench.storage.internal.superimage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * The room in super that no partition has, in the order in which {@code
 * MetadataBuilder::GrowPartition} of Android 10 gives it out.
 */
final class FreeSpace {
  private final Store store;
  private final int blockSize;
  private final List<Segment> gaps = new ArrayList<>();

  FreeSpace(Store store, int blockSize, Collection<LogicalPartition> partitions) {
    this.store = store;
    this.blockSize = blockSize;
    List<Segment> used = new ArrayList<>(List.of(Segment.inSuper(store.size(), 0)));
    for (LogicalPartition partition : partitions) {
      partition.segments().stream().filter(Segment::isInSuper).forEach(used::add);
    }
    used.sort(Comparator.comparingLong(Segment::position));
    long next = store.start();
    for (Segment segment : used) {
      add(next, segment.position(), gaps);
      next = Math.max(next, segment.end());
    }
  }

  /** Returns all that a partition could grow by, what it would get first at the front. */
  List<Segment> offeredTo(LogicalPartition partition) {
    List<Segment> segments = partition.segments();
    Segment last = segments.isEmpty() ? null : segments.get(segments.size() - 1);
    // Slot b starts in the second half, so that the two slots do not fragment each other.
    long middle = partition.name().endsWith("_b") ? store.align(middle()) : 0;
    List<Segment> offered = new ArrayList<>();
    List<Segment> preferred = new ArrayList<>();
    List<Segment> others = new ArrayList<>();
    for (Segment gap : gaps) {
      long aligned = store.align(gap.position());
      if (last != null && last.isInSuper() && last.end() == gap.position()) {
        add(gap.position(), Math.min(aligned, gap.end()), offered);
      }
      add(Math.max(aligned, middle), gap.end(), preferred);
      add(aligned, Math.min(middle, gap.end()), others);
    }
    offered.addAll(preferred);
    offered.addAll(others);
    return offered;
  }

  private long middle() {
    return store.start() + (store.size() - store.start()) / 2 / blockSize * blockSize;
  }

  private void add(long start, long end, List<Segment> to) {
    long length = (end - start) / blockSize * blockSize;
    if (length > 0) {
      to.add(Segment.inSuper(start, length));
    }
  }
}
