package org.recoveryworkbench.engine.internal.sweep;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.recoveryworkbench.engine.internal.bcb.Misc;
import org.recoveryworkbench.engine.internal.changes.FileChange;
import org.recoveryworkbench.engine.internal.changes.VolumeComparison;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.vfs.DeviceFiles;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.layer.Overlay.BlockRange;

/**
 * Finds where a device differs from what was expected of it. A volume that was mounted is compared
 * by its files, since mount counts and the choice of free blocks depend on the way there. All else
 * is compared byte for byte. Recovery's own records do not count.
 */
final class StateComparison {
  private static final int CHUNK_BLOCKS = 64;
  private static final int NAMED_FILES = 3;

  /** Logs, stashes and backups, which tell of the cut. */
  private static final Pattern RECORDS =
      Pattern.compile("/cache/(recovery(/.*)?|saved\\.file)|/data/misc(/recovery(/.*)?)?");

  private final Disks expected;
  private final Disks found;
  private final Predicate<String> comparedByFiles;

  /** Both states must stem from the same earlier one, or {@code found} from {@code expected}. */
  StateComparison(Disks expected, Disks found, Predicate<String> comparedByFiles) {
    this.expected = expected;
    this.found = found;
    this.comparedByFiles = comparedByFiles;
  }

  /** Returns a phrase for each partition that differs, leaving out misc and those named. */
  List<String> differences(Set<String> leftOut) throws IOException {
    Set<String> skipped = new HashSet<>(leftOut);
    Misc.partitionOf(expected).ifPresent(misc -> skipped.add(misc.name()));
    boolean slots = expected.device().description().hasSlots();
    String expectedSlot = expected.activeSlotSuffix();
    List<Partition> partitions = expected.partitions();
    if (partitions.stream().anyMatch(Partition::logical)) {
      skipped.add(Disks.SUPER);
    }
    List<String> differences = new ArrayList<>();
    for (Partition wanted : partitions) {
      boolean slotted = slots && wanted.name().matches(".*_[ab]");
      if (skipped.contains(wanted.name()) || (slotted && !wanted.name().endsWith(expectedSlot))) {
        continue;
      }
      // What counts is what boots: a repeated A/B update ends in the other slot.
      String name =
          slotted ? wanted.name().replaceFirst("_[ab]$", found.activeSlotSuffix()) : wanted.name();
      Optional<Partition> actual = found.find(name);
      Optional<String> difference =
          actual.isEmpty() ? Optional.of("is missing") : difference(wanted, actual.get());
      difference.ifPresent(phrase -> differences.add(name + " " + phrase));
    }
    return differences;
  }

  private Optional<String> difference(Partition wanted, Partition actual) throws IOException {
    if (wanted.logical() && wanted.size() != actual.size()) {
      return Optional.of("has %d bytes instead of %d".formatted(actual.size(), wanted.size()));
    }
    List<BlockRange> suspect = suspectBlocks(wanted, actual);
    OptionalLong block = firstDifferentBlock(wanted.device(), actual.device(), suspect);
    if (block.isEmpty()) {
      return Optional.empty();
    }
    if (comparedByFiles.test(wanted.name()) && FileSystems.probe(wanted.device()).isPresent()) {
      return fileDifference(
          wanted, VolumeComparison.compare(wanted.device(), actual.device(), suspect));
    }
    return Optional.of("differs from block " + block.getAsLong() + " on");
  }

  private List<BlockRange> suspectBlocks(Partition wanted, Partition actual) throws IOException {
    if (wanted.logical()) {
      return List.of(new BlockRange(0, wanted.size() / BLOCK_SIZE));
    }
    List<BlockRange> suspect =
        new ArrayList<>(expected.writtenBlocks().getOrDefault(wanted.name(), List.of()));
    suspect.addAll(found.writtenBlocks().getOrDefault(actual.name(), List.of()));
    suspect.sort(Comparator.comparingLong(BlockRange::start));
    return suspect;
  }

  private static OptionalLong firstDifferentBlock(
      ByteSource one, ByteSource other, List<BlockRange> ranges) throws IOException {
    ByteBuffer left = ByteBuffer.allocate(CHUNK_BLOCKS * BLOCK_SIZE);
    ByteBuffer right = ByteBuffer.allocate(CHUNK_BLOCKS * BLOCK_SIZE);
    long at = 0;
    for (BlockRange range : ranges) {
      long end = Math.min(range.end() * BLOCK_SIZE, Math.min(one.size(), other.size()));
      for (at = Math.max(at, range.start() * BLOCK_SIZE); at < end; at += left.limit()) {
        int length = (int) Math.min(left.capacity(), end - at);
        one.read(at, left.clear().limit(length));
        other.read(at, right.clear().limit(length));
        int mismatch = left.flip().mismatch(right.flip());
        if (mismatch >= 0) {
          return OptionalLong.of((at + mismatch) / BLOCK_SIZE);
        }
      }
    }
    return OptionalLong.empty();
  }

  private Optional<String> fileDifference(Partition wanted, VolumeComparison.Result comparison)
      throws IOException {
    if (comparison.problem().isPresent()) {
      return Optional.of("cannot be read: " + comparison.problem().get());
    }
    String point =
        DeviceFiles.partitionsByMountPoint(expected).entrySet().stream()
            .filter(mount -> mount.getValue().name().equals(wanted.name()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse("");
    List<String> phrases =
        comparison.files().stream()
            .filter(file -> !RECORDS.matcher(point + file.path()).matches())
            .map(file -> describe(point + file.path(), file))
            .toList();
    if (phrases.isEmpty()) {
      return Optional.empty();
    }
    String more =
        phrases.size() > NAMED_FILES ? " and " + (phrases.size() - NAMED_FILES) + " more" : "";
    return Optional.of(
        phrases.stream().limit(NAMED_FILES).collect(Collectors.joining(", ")) + more);
  }

  private static String describe(String path, FileChange file) {
    return switch (file.type()) {
      case ADDED -> "has an extra " + path;
      case REMOVED -> "lacks " + path;
      case CHANGED -> "has another %s (%s)".formatted(path, String.join(", ", file.differences()));
    };
  }
}
