package org.recoveryworkbench.storage.internal.superimage;

/**
 * A stretch of a logical partition, in bytes. liblp calls it an extent.
 *
 * @param zeros whether it has no storage and reads as zeros
 * @param store the index of the physical partition that holds it; super itself is 0
 */
public record Segment(long position, long length, boolean zeros, int store) {
  static Segment inSuper(long position, long length) {
    return new Segment(position, length, false, 0);
  }

  public boolean isInSuper() {
    return !zeros && store == 0;
  }

  long end() {
    return position + length;
  }

  Segment withLength(long bytes) {
    return new Segment(position, bytes, zeros, store);
  }
}
