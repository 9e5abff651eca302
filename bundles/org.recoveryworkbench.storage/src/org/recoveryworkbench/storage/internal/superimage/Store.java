package org.recoveryworkbench.storage.internal.superimage;

import org.recoveryworkbench.storage.internal.vfs.Units;

/**
 * A physical partition that holds logical ones. Only phones that were upgraded to dynamic
 * partitions have more than the one named super. All numbers are bytes.
 *
 * @param start where the metadata ends and partitions may begin
 * @param alignment what the starts of segments are a multiple of, counted from the offset
 */
record Store(String name, long start, long size, long alignment, long alignmentOffset) {
  /** Returns the first position from one on at which a segment may start. */
  long align(long position) {
    if (alignment == 0) {
      return position;
    }
    long aligned = position + Math.floorMod(alignmentOffset - position, alignment);
    return Units.roundUp(aligned, Geometry.SECTOR_SIZE);
  }
}
