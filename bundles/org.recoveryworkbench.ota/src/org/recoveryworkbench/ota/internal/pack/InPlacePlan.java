package org.recoveryworkbench.ota.internal.pack;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * Orders the transfers that rewrite a partition in place, and writes their commands. A transfer
 * runs before those that overwrite its source; where that is circular, the source is stashed.
 */
final class InPlacePlan {
  /** A transfer that reads the partition, with its command up to the word for its target. */
  record Step(ImageDiff.Transfer transfer, String commandStart) {}

  /** Some of a reader's source blocks, by their positions in its buffer, that a writer destroys. */
  private record Conflict(int reader, int writer, int[] positions) {}

  private final List<Step> steps;
  private final ByteSource source;
  private final List<List<Conflict>> asReader = new ArrayList<>();
  private final List<List<Conflict>> asWriter = new ArrayList<>();
  private final Map<Conflict, String> stashIds = new HashMap<>();
  private final Map<String, Integer> lastUse = new HashMap<>();
  private final List<Integer> order = new ArrayList<>();
  private final Map<String, Integer> held = new HashMap<>();
  private final List<String> commands = new ArrayList<>();
  private long mostStashes;
  private long mostStashedBlocks;

  InPlacePlan(List<Step> steps, ByteSource source) throws IOException {
    this.steps = steps;
    this.source = source;
    findConflicts();
    chooseOrder();
    for (int step : order) {
      write(step);
    }
  }

  List<String> commands() {
    return commands;
  }

  long mostStashes() {
    return mostStashes;
  }

  long mostStashedBlocks() {
    return mostStashedBlocks;
  }

  private void findConflicts() {
    int[] writerOf = new int[(int) (source.size() / BLOCK_SIZE)];
    Arrays.fill(writerOf, -1);
    for (int step = 0; step < steps.size(); step++) {
      asReader.add(new ArrayList<>());
      asWriter.add(new ArrayList<>());
      for (int block : steps.get(step).transfer.target()) {
        if (block < writerOf.length) {
          writerOf[block] = step;
        }
      }
    }
    for (int reader = 0; reader < steps.size(); reader++) {
      int[] writers = Arrays.stream(sourceOf(reader)).map(block -> writerOf[block]).toArray();
      for (int writer : Arrays.stream(writers).distinct().toArray()) {
        if (writer >= 0 && writer != reader) {
          Conflict conflict =
              new Conflict(
                  reader,
                  writer,
                  IntStream.range(0, writers.length).filter(i -> writers[i] == writer).toArray());
          asReader.get(reader).add(conflict);
          asWriter.get(writer).add(conflict);
        }
      }
    }
  }

  /** Always takes the step that needs the fewest blocks stashed, which is usually none. */
  private void chooseOrder() throws IOException {
    int[] cost =
        asWriter.stream()
            .mapToInt(conflicts -> conflicts.stream().mapToInt(c -> c.positions.length).sum())
            .toArray();
    TreeSet<Integer> waiting =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(step -> cost[step]).thenComparingInt(step -> step));
    IntStream.range(0, steps.size()).forEach(waiting::add);
    while (!waiting.isEmpty()) {
      int step = waiting.first();
      waiting.remove(step);
      order.add(step);
      for (Conflict conflict : asReader.get(step)) {
        if (waiting.remove(conflict.writer)) {
          cost[conflict.writer] -= conflict.positions.length;
          waiting.add(conflict.writer);
        } else {
          String id = Digest.SHA_1.hex(blocksOf(conflict).select(source));
          stashIds.put(conflict, id);
          lastUse.put(id, step);
        }
      }
    }
  }

  /**
   * Equal content shares a stash until its last use. Freed and made again, it would be lost when an
   * interrupted update repeats the first {@code free}.
   */
  private void write(int step) {
    for (Conflict conflict : asWriter.get(step)) {
      String id = stashIds.get(conflict);
      if (id != null && held.put(id, conflict.positions.length) == null) {
        commands.add("stash " + id + " " + blocksOf(conflict));
      }
    }
    ImageDiff.Transfer transfer = steps.get(step).transfer;
    // The updater itself stashes a source that overlaps its target.
    boolean overlaps = transfer.sourceRanges().overlaps(transfer.targetRanges());
    long heldBlocks = held.values().stream().mapToLong(Integer::longValue).sum();
    mostStashes = Math.max(mostStashes, held.size() + (overlaps ? 1 : 0));
    mostStashedBlocks =
        Math.max(mostStashedBlocks, heldBlocks + (overlaps ? transfer.source().length : 0));
    commands.add(
        "%s %s %d %s"
            .formatted(
                steps.get(step).commandStart,
                transfer.targetRanges(),
                transfer.source().length,
                sourceWords(step)));
    for (Conflict conflict : asReader.get(step)) {
      String id = stashIds.get(conflict);
      if (id != null && lastUse.getOrDefault(id, -1) == step && held.remove(id) != null) {
        commands.add("free " + id);
      }
    }
  }

  private String sourceWords(int step) {
    int[] blocks = sourceOf(step);
    BitSet direct = new BitSet();
    direct.set(0, blocks.length);
    StringBuilder stashes = new StringBuilder();
    for (Conflict conflict : asReader.get(step)) {
      if (stashIds.containsKey(conflict)) {
        Arrays.stream(conflict.positions).forEach(direct::clear);
        stashes
            .append(' ')
            .append(stashIds.get(conflict))
            .append(':')
            .append(RangeSet.ofBlocks(conflict.positions));
      }
    }
    if (direct.isEmpty()) {
      return "-" + stashes;
    }
    RangeSet read = RangeSet.ofBlocks(direct.stream().map(position -> blocks[position]).toArray());
    return stashes.isEmpty()
        ? read.toString()
        : read + " " + RangeSet.ofBlocks(direct.stream().toArray()) + stashes;
  }

  private RangeSet blocksOf(Conflict conflict) {
    int[] blocks = sourceOf(conflict.reader);
    return RangeSet.ofBlocks(
        Arrays.stream(conflict.positions).map(position -> blocks[position]).toArray());
  }

  private int[] sourceOf(int step) {
    return steps.get(step).transfer.source();
  }
}
