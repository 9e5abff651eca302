package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.List;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/**
 * The hidden files that count each owner's blocks. We do not keep them up to date, so the first
 * change turns them off as {@code tune2fs -O ^quota} does. A phone whose fstab says {@code quota}
 * turns them on again when it boots ({@code tune_quota} in fs_mgr.cpp, Android 9).
 */
final class Quotas {
  /** The fields of the superblock that name the files for users, groups and projects. */
  private static final List<Integer> FILES = List.of(0x240, 0x244, 0x26C);

  private Quotas() {}

  static void turnOff(Volume volume) throws IOException {
    Struct current = volume.transaction.get(Superblock.POSITION, Superblock.SIZE);
    if (!new Superblock(current).has(Feature.QUOTA)) {
      return;
    }
    for (int field : FILES) {
      if (current.u32(field) != 0) {
        volume.delete(volume.readInode(current.u32(field)));
      }
    }
    volume.editSuperblock(
        superblock -> {
          FILES.forEach(field -> superblock.fields().put32(field, 0));
          superblock.set(Feature.QUOTA, false);
          superblock.set(Feature.PROJECT, false);
        });
  }
}
