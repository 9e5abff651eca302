package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Tuning;
import org.recoveryworkbench.storage.internal.vfs.Driver;

/** The way in to ext2, ext3 and ext4, which are one format with more or fewer features. */
public final class Ext4 {
  public static final Set<String> TYPES = Set.of("ext2", "ext3", "ext4");

  private Ext4() {}

  /** Returns which of the {@link #TYPES} a source holds, going by its superblock alone. */
  public static Optional<String> probe(ByteSource source) throws IOException {
    return Superblock.find(source).map(Superblock::type);
  }

  public static Driver open(BlockDevice device, Clock clock) throws IOException {
    return new Ext4Driver(Volume.open(device, clock));
  }

  /**
   * Makes an empty volume in the first {@code size} bytes of a device.
   *
   * @param bootSector up to a kilobyte for the start of the volume, which ext4 does not use
   */
  public static void format(
      BlockDevice device, String type, long size, byte[] bootSector, Clock clock)
      throws IOException {
    new Formatter(device, type, clock).format(size, bootSector);
  }

  /** Makes a volume take up to {@code size} bytes. A tail too short for a group is left out. */
  public static void grow(BlockDevice device, long size, Clock clock) throws IOException {
    new Growth(Volume.open(device, clock), clock).growTo(size);
  }

  public static void tune(BlockDevice device, Tuning tuning, Clock clock) throws IOException {
    new Tuner(Volume.open(device, clock)).apply(tuning);
  }

  /** Counts a read-write mount, as {@code ext4_setup_super} does. */
  public static void recordMount(BlockDevice device, Clock clock) throws IOException {
    Volume volume = Volume.open(device, clock);
    if (volume.superblock.whyReadOnly().isEmpty()) {
      volume.editSuperblock(current -> current.countMount(volume.now()));
      volume.commit();
    }
  }
}
