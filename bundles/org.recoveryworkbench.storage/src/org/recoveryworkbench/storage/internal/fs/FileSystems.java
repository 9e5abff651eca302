package org.recoveryworkbench.storage.internal.fs;

import java.io.IOException;
import java.time.Clock;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.ext4.Ext4;
import org.recoveryworkbench.storage.internal.fat.Fat;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Vfs;

/** Recognises, opens and makes the file systems of partitions. */
public final class FileSystems {
  private static final long SMALLEST = 256 * Sizes.KIB;
  private static final long LARGEST = 1024 * Sizes.GIB;

  private FileSystems() {}

  /**
   * Returns the type of what a partition or an image holds, going by magic numbers alone. Besides
   * the names that {@code mount} knows there are {@code sparse} and {@code super}.
   */
  public static Optional<String> probe(ByteSource source) throws IOException {
    Optional<String> type = StandIn.typeOf(source);
    type = type.isPresent() ? type : Signatures.foreignType(source);
    type = type.isPresent() ? type : Ext4.probe(source);
    return type.isEmpty() && Fat.isFat(source) ? Optional.of(Fat.TYPE) : type;
  }

  /**
   * Opens the volume on a device, without writing to it.
   *
   * @param clock gives the times of changed files
   * @throws VolumeException with {@link Errno#EINVAL} if there is none that we can read
   */
  public static FileSystem open(BlockDevice device, Clock clock) throws IOException {
    String type =
        probe(device).orElseThrow(() -> invalid("there is no file system on the partition"));
    try {
      if (StandIn.hasTitle(device)) {
        String named =
            StandIn.typeOf(device)
                .orElseThrow(
                    () -> invalid("a later version of Recovery Workbench made this volume"));
        return Vfs.standingInFor(named, Ext4.open(device, clock));
      }
      if (Ext4.TYPES.contains(type)) {
        return new Vfs(Ext4.open(device, clock));
      }
      if (type.equals(Fat.TYPE)) {
        return new Vfs(Fat.open(device, clock));
      }
    } catch (Refusal refusal) {
      throw refusal.at("/");
    }
    throw invalid(
        type.equals("sparse")
            ? "the partition holds a sparse image that was not expanded"
            : "the partition holds an image of the type " + type + ", which cannot be read");
  }

  public static boolean canFormat(String type) {
    return Ext4.TYPES.contains(type) || type.equals(Fat.TYPE) || StandIn.TYPES.contains(type);
  }

  /**
   * Makes an empty volume in the first {@code sizeBytes} of a device, and leaves the rest alone.
   */
  public static void format(BlockDevice device, String type, long sizeBytes, Clock clock)
      throws IOException {
    if (!canFormat(type)) {
      throw new VolumeException(
          Errno.ENODEV, "/", "a file system of the type " + type + " cannot be made");
    }
    checkSize(device, sizeBytes);
    if (type.equals(Fat.TYPE)) {
      Fat.format(device, sizeBytes, clock);
    } else if (StandIn.TYPES.contains(type)) {
      Ext4.format(device, "ext4", sizeBytes, StandIn.header(type), clock);
    } else {
      Ext4.format(device, type, sizeBytes, new byte[0], clock);
    }
  }

  /**
   * Makes an ext2, ext3 or ext4 volume, or a stand-in, take {@code sizeBytes} of its device, as
   * resize2fs does. Volumes that are open on the device must be opened anew.
   *
   * @throws VolumeException with {@link Errno#EOPNOTSUPP} where only resize2fs could, as in
   *     shrinking
   */
  public static void grow(BlockDevice device, long sizeBytes, Clock clock) throws IOException {
    checkSize(device, sizeBytes);
    try {
      Ext4.grow(device, sizeBytes, clock);
    } catch (Refusal refusal) {
      throw refusal.at("/");
    }
  }

  /** Changes the settings of an ext2, ext3 or ext4 volume, which must then be opened anew. */
  public static void tune(BlockDevice device, Tuning tuning, Clock clock) throws IOException {
    try {
      Ext4.tune(device, tuning, clock);
    } catch (Refusal refusal) {
      throw refusal.at("/");
    }
  }

  /** Does what a kernel does to a volume that it mounts for writing: ext4 counts its mounts. */
  public static void recordMount(BlockDevice device, Clock clock) throws IOException {
    try {
      if (probe(device).filter(Ext4.TYPES::contains).isPresent()) {
        Ext4.recordMount(device, clock);
      }
    } catch (Refusal refusal) {
      throw refusal.at("/");
    }
  }

  private static void checkSize(BlockDevice device, long size) throws VolumeException {
    if (size > device.size()) {
      throw invalid(
          "a file system of %d bytes does not fit in a partition of %d"
              .formatted(size, device.size()));
    }
    if (size < SMALLEST || size > LARGEST) {
      throw invalid(
          "a file system needs between %s and %s, not %s"
              .formatted(Sizes.describe(SMALLEST), Sizes.describe(LARGEST), Sizes.describe(size)));
    }
  }

  private static VolumeException invalid(String cause) {
    return new VolumeException(Errno.EINVAL, "/", cause);
  }
}
