package org.recoveryworkbench.storage.internal.layer;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Moves a partition's lower layer into the one above it, so that stacks stay short. No step changes
 * what the two layers show together, so the merge may be interrupted anywhere.
 */
final class LayerMerge {
  private static final int CHUNK_BLOCKS = 256;

  private LayerMerge() {}

  /** Afterwards {@code upper} alone shows what both did. Copies in the cheaper direction. */
  static void merge(Path lower, Path upper) throws IOException {
    boolean keepLower = true;
    if (Files.exists(upper)) {
      try (LayerFile below = LayerFile.open(lower, true);
          LayerFile above = LayerFile.open(upper, true)) {
        List<Run> visible = runs(below, Optional.of(above));
        List<Run> covering = runs(above, Optional.empty());
        keepLower = below.blocks() == above.blocks() && cost(covering) < cost(visible);
        if (keepLower) {
          copy(covering, above, below);
        } else {
          copy(visible, below, above);
        }
      }
    }
    if (keepLower) {
      Files.move(lower, upper, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private record Run(long start, long end, byte state) {}

  /** Returns what a layer holds, less what {@code cover} hides. */
  private static List<Run> runs(LayerFile layer, Optional<LayerFile> cover) throws IOException {
    List<Run> runs = new ArrayList<>();
    long limit = Math.min(layer.blocks(), cover.orElse(layer).blocks());
    for (long start = 0; start < limit; ) {
      byte state = layer.map().get(start);
      long runEnd = layer.map().endOfRun(start, limit);
      while (state != BlockMap.ABSENT && start < runEnd) {
        long end = cover.isEmpty() ? runEnd : cover.get().map().endOfRun(start, runEnd);
        if (cover.isEmpty() || cover.get().map().get(start) == BlockMap.ABSENT) {
          runs.add(new Run(start, end, state));
        }
        start = end;
      }
      start = runEnd;
    }
    return runs;
  }

  private static long cost(List<Run> runs) {
    return runs.stream()
        .filter(run -> run.state == BlockMap.STORED)
        .mapToLong(run -> run.end - run.start)
        .sum();
  }

  private static void copy(List<Run> runs, LayerFile from, LayerFile to) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(CHUNK_BLOCKS * BLOCK_SIZE);
    for (Run run : runs) {
      if (run.state != BlockMap.STORED) {
        to.mark(run.start, run.end, run.state);
        continue;
      }
      for (long block = run.start; block < run.end; block += CHUNK_BLOCKS) {
        buffer.clear().limit((int) Math.min(CHUNK_BLOCKS, run.end - block) * BLOCK_SIZE);
        from.read(block * BLOCK_SIZE, buffer);
        to.store(block, buffer.flip());
      }
    }
  }
}
