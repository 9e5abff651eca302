package org.recoveryworkbench.storage.internal.fat;

import org.recoveryworkbench.storage.internal.vfs.Struct;

/** FAT32's note of how many clusters are free. */
final class InfoSector {
  private static final int LEAD_SIGNATURE = 0x41615252;
  private static final int SIGNATURE = 0x61417272;
  private static final int TRAIL_SIGNATURE = 0xAA550000;
  private static final long UNKNOWN = 0xFFFFFFFFL;

  private static final int SIGNATURE_AT = 484;
  private static final int FREE_CLUSTERS = 488;
  private static final int NEXT_FREE = 492;
  private static final int TRAIL_SIGNATURE_AT = 508;

  private InfoSector() {}

  static Struct create(long freeClusters) {
    Struct sector =
        new Struct(BootSector.SIZE).put32(0, LEAD_SIGNATURE).put32(SIGNATURE_AT, SIGNATURE);
    sector.put32(FREE_CLUSTERS, freeClusters).put32(NEXT_FREE, BootSector.FIRST_CLUSTER);
    return sector.put32(TRAIL_SIGNATURE_AT, TRAIL_SIGNATURE);
  }

  static void addFree(Struct sector, long clusters) {
    long free = sector.u32(FREE_CLUSTERS);
    if (sector.bits32(SIGNATURE_AT) == SIGNATURE && free != UNKNOWN) {
      sector.put32(FREE_CLUSTERS, free + clusters < 0 ? UNKNOWN : free + clusters);
    }
  }
}
