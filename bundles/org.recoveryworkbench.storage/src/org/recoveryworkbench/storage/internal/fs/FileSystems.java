package org.recoveryworkbench.storage.internal.fs;

import java.io.IOException;
import java.time.Clock;
import java.util.Optional;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;
import org.recoveryworkbench.storage.internal.ext4.Ext4;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Vfs;

/** Recognises, opens and makes the file systems of partitions. */
public final class FileSystems {
  private FileSystems() {}

  /**
   * Returns the type of what a partition or an image holds, going by magic numbers alone. Besides
   * the names that {@code mount} knows there is {@code sparse}, for an Android sparse image.
   */
  public static Optional<String> probe(ByteSource source) throws IOException {
    Optional<String> type = StandIn.typeOf(source);
    type = type.isPresent() ? type : Signatures.foreignType(source);
    return type.isPresent() ? type : Ext4.probe(source);
  }

  /**
   * Opens the volume on a device, without writing to it.
   *
   * @param clock gives the times of changed files
   * @throws VolumeException with {@link Errno#EINVAL} if there is none that we can read
   */
  public static FileSystem open(BlockDevice device, Clock clock) throws IOException {
    try {
      String type =
          probe(device)
              .orElseThrow(
                  () -> new Refusal(Errno.EINVAL, "there is no file system on the partition"));
      if (StandIn.hasTitle(device)) {
        String named =
            StandIn.typeOf(device)
                .orElseThrow(
                    () ->
                        new Refusal(
                            Errno.EINVAL,
                            "a later version of Recovery Workbench made this volume"));
        return Vfs.standingInFor(named, Ext4.open(device, clock));
      }
      if (!Ext4.TYPES.contains(type)) {
        throw new Refusal(
            Errno.EINVAL, "it holds an image of the type " + type + ", which cannot be read");
      }
      return new Vfs(Ext4.open(device, clock));
    } catch (Refusal refusal) {
      throw refusal.at("/");
    }
  }

  public static boolean canFormat(String type) {
    return Ext4.TYPES.contains(type) || StandIn.TYPES.contains(type);
  }

  /**
   * Makes an empty volume in the first {@code sizeBytes} of a device, and leaves the rest alone.
   */
  public static void format(BlockDevice device, String type, long sizeBytes, Clock clock)
      throws IOException {
    try {
      if (!canFormat(type)) {
        throw new Refusal(Errno.ENODEV, "there is no file system named " + type);
      }
      OutOfBoundsException.check(0, sizeBytes, device.size());
      if (StandIn.TYPES.contains(type)) {
        Ext4.format(device, "ext4", sizeBytes, StandIn.header(type), clock);
      } else {
        Ext4.format(device, type, sizeBytes, new byte[0], clock);
      }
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
}
