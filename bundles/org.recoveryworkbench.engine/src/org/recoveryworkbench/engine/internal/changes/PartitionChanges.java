package org.recoveryworkbench.engine.internal.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.layer.Overlay.BlockRange;

/**
 * What a run did to one partition.
 *
 * @param mountPoint where the fstab mounts it; empty for a raw partition
 * @param sizeBefore zero for a logical partition that is new
 * @param size zero for a logical partition that is gone
 * @param written the blocks of 4096 bytes that were written or erased, in ascending order
 * @param problem why some or all of its files cannot be read now
 */
public record PartitionChanges(
    String name,
    Optional<String> mountPoint,
    long sizeBefore,
    long size,
    List<BlockRange> written,
    List<FileChange> files,
    Optional<String> problem) {

  public long blocksWritten() {
    return written.stream().mapToLong(range -> range.end() - range.start()).sum();
  }

  public long count(FileChange.Type type) {
    return files.stream().filter(file -> file.type() == type).count();
  }

  /** Returns where a file of this partition is on the phone. */
  public String devicePath(FileChange file) {
    String point = mountPoint.orElse("/");
    if (point.equals("/")) {
      return file.path();
    }
    return file.path().equals("/") ? point : point + file.path();
  }

  /** Sums up in a few words: {@code 12 MiB written; 3 added, 1 removed}. */
  public String summary() {
    List<String> parts = new ArrayList<>();
    if (size != sizeBefore) {
      parts.add("resized from " + Sizes.describe(sizeBefore) + " to " + Sizes.describe(size));
    }
    if (!written.isEmpty()) {
      parts.add(
          Sizes.describe(Math.min(size, blocksWritten() * BlockDevice.BLOCK_SIZE)) + " written");
    }
    StringJoiner counts = new StringJoiner(", ", "files: ", "");
    for (FileChange.Type type : FileChange.Type.values()) {
      if (count(type) > 0) {
        counts.add(count(type) + " " + type.word());
      }
    }
    if (!files.isEmpty()) {
      parts.add(counts.toString());
    }
    problem.ifPresent(cause -> parts.add("not all files can be read (" + cause + ")"));
    return parts.isEmpty() ? "moved" : String.join("; ", parts);
  }
}
