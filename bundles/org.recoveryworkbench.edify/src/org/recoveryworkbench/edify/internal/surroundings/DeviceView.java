package org.recoveryworkbench.edify.internal.surroundings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The device that a script is meant for, as it is before the install. */
public interface DeviceView {
  /**
   * A partition, and what the fstab says of it.
   *
   * @param device its block device, or its name if it is an MTD or a logical partition
   * @param mountPoint "" if the fstab does not list it
   * @param types the file systems that the fstab allows it, or a raw type such as {@code emmc}
   * @param line in the fstab; 0 if it has none
   */
  record Volume(
      String name,
      String device,
      long size,
      String mountPoint,
      List<String> types,
      boolean raw,
      int line) {}

  /** What an image holds at a path. */
  enum Presence {
    /** The image cannot be read, or a link lies on the way. */
    UNKNOWN,
    ABSENT,
    FOLDER,
    OTHER
  }

  List<Volume> volumes();

  /** Finds the volume that recovery would open for a block device's path or a partition's name. */
  Optional<Volume> volumeAt(String location);

  /** Returns what {@code getprop} sees in recovery. */
  Map<String, String> properties();

  /** Looks at a path that starts at the root of the volume. */
  Presence presence(Volume volume, String path);

  Path fstab();
}
