package org.recoveryworkbench.ota.internal.payload;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.ota.internal.block.RangeSet;

/**
 * What a payload does to one partition.
 *
 * @param name without a slot suffix
 * @param before what the running slot must hold; only in an incremental payload
 */
public record PartitionUpdate(
    String name,
    Optional<Image> before,
    Image after,
    List<Operation> operations,
    Optional<TreeLayout> hashTree,
    Optional<FecLayout> fec,
    Optional<Postinstall> postinstall) {

  /** The first {@code size} bytes of a partition, and their hex SHA-256. */
  public record Image(long size, String hash) {}

  /** A dm-verity tree that the device computes. The salt is hex. */
  public record TreeLayout(RangeSet data, RangeSet tree, String algorithm, String salt) {}

  /** Error-correction data that the device computes. */
  public record FecLayout(RangeSet data, RangeSet parity, int roots) {}

  /** A program on the new partition that runs before the slot is switched. */
  public record Postinstall(String path, boolean optional) {}

  /** Describes an update that has nothing but operations. */
  public static PartitionUpdate of(
      String name, Optional<Image> before, Image after, List<Operation> operations) {
    return new PartitionUpdate(
        name, before, after, operations, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** Tells whether the update reads the running slot. */
  public boolean isIncremental() {
    return before.isPresent()
        || operations.stream().anyMatch(operation -> operation.source().rangeCount() > 0);
  }
}
