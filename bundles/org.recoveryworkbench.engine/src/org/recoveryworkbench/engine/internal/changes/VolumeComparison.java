package org.recoveryworkbench.engine.internal.changes;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.FileStatus.Kind;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Extent;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.VolumeException;
import org.recoveryworkbench.storage.internal.layer.Overlay.BlockRange;

/**
 * Compares the files of a partition in two states. File data is read only where sizes are equal and
 * blocks were written or moved, and only up to the first difference.
 */
public final class VolumeComparison {
  private static final int FIRST_READ = BlockDevice.BLOCK_SIZE;
  private static final int LARGEST_READ = 256 * 1024;

  /**
   * What a comparison found.
   *
   * @param files the paths that differ, each directory before what is in it
   * @param problem why some or all of the later state could not be read; those paths are left out
   */
  public record Result(List<FileChange> files, Optional<String> problem) {}

  /** Reads something from a volume. */
  private interface Query<T> {
    T from(FileSystem volume) throws IOException;
  }

  private final WrittenBlocks written;
  private final long partitionSize;
  private final List<FileChange> files = new ArrayList<>();
  private Optional<FileSystem> earlier = Optional.empty();
  private Optional<FileSystem> later = Optional.empty();
  private Optional<String> problem = Optional.empty();

  private VolumeComparison(WrittenBlocks written, long partitionSize) {
    this.written = written;
    this.partitionSize = partitionSize;
  }

  /**
   * Compares two states. One with no file system counts as empty, and so does whatever cannot be
   * read of the earlier one.
   *
   * @param written covers all blocks that differ between the two, in any order
   */
  public static Result compare(BlockDevice before, BlockDevice after, List<BlockRange> written)
      throws IOException {
    VolumeComparison comparison = new VolumeComparison(new WrittenBlocks(written), after.size());
    try {
      comparison.earlier = open(before);
    } catch (VolumeException unreadable) {
      comparison.earlier = Optional.empty();
    }
    try {
      comparison.later = open(after);
    } catch (VolumeException e) {
      return new Result(List.of(), Optional.of(e.detail()));
    }
    comparison.walk();
    return new Result(List.copyOf(comparison.files), comparison.problem);
  }

  private static Optional<FileSystem> open(BlockDevice device) throws IOException {
    return FileSystems.probe(device).isEmpty()
        ? Optional.empty()
        : Optional.of(FileSystems.open(device, Clock.systemUTC()));
  }

  private void walk() throws IOException {
    Deque<String> pending = new ArrayDeque<>(List.of("/"));
    while (!pending.isEmpty()) {
      String path = pending.pop();
      try {
        for (String name : visit(path).descendingSet()) {
          pending.push(path.equals("/") ? path + name : path + "/" + name);
        }
      } catch (VolumeException e) {
        problem = problem.isPresent() ? problem : Optional.of(e.getMessage());
      }
    }
  }

  /** Records how a path differs, and returns the names below it in either state. */
  private TreeSet<String> visit(String path) throws IOException {
    Optional<FileFacts> before =
        askEarlier(volume -> FileFacts.read(volume, path), Optional.empty());
    Optional<FileFacts> after =
        later.isEmpty() ? Optional.empty() : FileFacts.read(later.get(), path);
    boolean contentChanged =
        is(Kind.FILE, before)
            && is(Kind.FILE, after)
            && (before.get().size() != after.get().size()
                || !askEarlier(volume -> hasSameContent(volume, later.get(), path), false));
    boolean rootComesOrGoes = path.equals("/") && before.isPresent() != after.isPresent();
    if (contentChanged || !before.equals(after) && !rootComesOrGoes) {
      files.add(new FileChange(path, before, after, contentChanged));
    }
    TreeSet<String> names = new TreeSet<>();
    if (is(Kind.DIRECTORY, before)) {
      names.addAll(askEarlier(volume -> volume.list(path), List.of()));
    }
    if (is(Kind.DIRECTORY, after)) {
      names.addAll(later.get().list(path));
    }
    return names;
  }

  private boolean hasSameContent(FileSystem one, FileSystem other, String path) throws IOException {
    ByteSource content = one.content(path);
    List<Extent> extents = one.extents(path);
    // Extents do not say where holes are, nor what lies in an inode.
    boolean covered = extents.stream().mapToLong(Extent::length).sum() >= content.size();
    boolean inPlace =
        extents.equals(other.extents(path)) && extents.stream().noneMatch(written::touches);
    if (content.size() > partitionSize || inPlace && covered) {
      // A file that is larger than its partition is mostly holes, perhaps terabytes of them.
      return inPlace;
    }
    return areEqual(content, other.content(path));
  }

  private static boolean areEqual(ByteSource one, ByteSource other) throws IOException {
    for (long at = 0, step = FIRST_READ;
        at < one.size();
        at += step, step = Math.min(LARGEST_READ, step * 4)) {
      int length = (int) Math.min(step, one.size() - at);
      if (!Arrays.equals(one.readBytes(at, length), other.readBytes(at, length))) {
        return false;
      }
    }
    return true;
  }

  /** A run that resumes an update starts from half an image, which is no problem of its own. */
  private <T> T askEarlier(Query<T> query, T otherwise) throws IOException {
    try {
      return earlier.isEmpty() ? otherwise : query.from(earlier.get());
    } catch (VolumeException unreadable) {
      return otherwise;
    }
  }

  private static boolean is(Kind kind, Optional<FileFacts> facts) {
    return facts.isPresent() && facts.get().kind() == kind;
  }
}
