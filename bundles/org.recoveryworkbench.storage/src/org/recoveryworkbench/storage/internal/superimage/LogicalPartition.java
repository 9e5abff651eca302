package org.recoveryworkbench.storage.internal.superimage;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.storage.internal.vfs.MappedContent.Piece;

/**
 * A partition inside super.
 *
 * @param attributes liblp's bits, such as read-only, which recovery ignores
 * @param segments its content, in order
 */
public record LogicalPartition(String name, String group, int attributes, List<Segment> segments) {
  static final int READ_ONLY = 0x1;

  public long size() {
    return segments.stream().mapToLong(Segment::length).sum();
  }

  /** Returns which of its bytes lie where in super. */
  public List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    long offset = 0;
    for (Segment segment : segments) {
      if (segment.isInSuper()) {
        pieces.add(new Piece(offset, segment.position(), segment.length()));
      }
      offset += segment.length();
    }
    return pieces;
  }

  LogicalPartition inGroup(String other) {
    return new LogicalPartition(name, other, attributes, segments);
  }

  LogicalPartition shrunkTo(long size) {
    List<Segment> kept = new ArrayList<>();
    long left = size;
    for (Segment segment : segments) {
      if (left > 0) {
        kept.add(segment.withLength(Math.min(left, segment.length())));
      }
      left -= segment.length();
    }
    return new LogicalPartition(name, group, attributes, List.copyOf(kept));
  }

  LogicalPartition extendedBy(Segment added) {
    List<Segment> all = new ArrayList<>(segments);
    Segment last = all.isEmpty() ? null : all.get(all.size() - 1);
    if (last != null && last.isInSuper() && last.end() == added.position()) {
      all.set(all.size() - 1, last.withLength(last.length() + added.length()));
    } else {
      all.add(added);
    }
    return new LogicalPartition(name, group, attributes, List.copyOf(all));
  }
}
