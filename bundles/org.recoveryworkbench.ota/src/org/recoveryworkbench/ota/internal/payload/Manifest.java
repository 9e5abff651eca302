package org.recoveryworkbench.ota.internal.payload;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * The DeltaArchiveManifest of a payload.
 *
 * @param maxTimestamp the newest build date, in seconds, that the payload may be installed over
 * @param groups the layout of super; empty for a device without dynamic partitions
 * @param signaturesOffset counts from the start of the operation data
 */
public record Manifest(
    long minorVersion,
    long maxTimestamp,
    List<PartitionUpdate> partitions,
    List<Group> groups,
    long signaturesOffset,
    long signaturesSize) {

  /** A group of dynamic partitions. Names have no slot suffix; a size of 0 is no limit. */
  public record Group(String name, long size, List<String> partitions) {}

  public boolean isIncremental() {
    return partitions.stream().anyMatch(partition -> partition.before().isPresent());
  }

  /** Names each kind of operation that cannot be applied here, if there is any. */
  public static Optional<String> unsupported(List<PartitionUpdate> partitions) {
    Map<Operation.Type, Set<String>> lacking = new TreeMap<>();
    for (PartitionUpdate partition : partitions) {
      for (Operation operation : partition.operations()) {
        if (!operation.type().isSupported()) {
          lacking
              .computeIfAbsent(operation.type(), type -> new LinkedHashSet<>())
              .add(partition.name());
        }
      }
    }
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    StringJoiner list = new StringJoiner(", ");
    lacking.forEach(
        (type, names) -> list.add("%s (in %s)".formatted(type, String.join(", ", names))));
    return Optional.of(
        ("The payload uses operations that Recovery Workbench cannot apply: %s. A phone may well"
                + " install it. Use a full package, which has none of them.")
            .formatted(list));
  }
}
