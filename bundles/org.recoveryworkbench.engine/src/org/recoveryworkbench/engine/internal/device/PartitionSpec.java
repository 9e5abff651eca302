package org.recoveryworkbench.engine.internal.device;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.Sizes;

/**
 * A partition as the description declares it.
 *
 * @param nodes the block device paths that lead to it, the usual one first
 * @param image the raw image that it starts as, relative to the device folder
 * @param format the file system that it starts with, if it has no image
 * @param group its group inside super, if it is a logical partition
 */
public record PartitionSpec(
    String name,
    List<String> nodes,
    long size,
    Optional<String> image,
    Optional<String> format,
    Optional<String> group) {
  public static final long LARGEST_SIZE = 1024 * Sizes.GIB;

  /** A name is also a file name, on any host. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.+@-]{0,63}");

  public static boolean isValidName(String name) {
    return NAME.matcher(name).matches();
  }

  public boolean isLogical() {
    return group.isPresent();
  }
}
