package org.recoveryworkbench.engine.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Which write boundaries a sweep tries. The sample is drawn first, so shards with one seed share it
 * out between them.
 *
 * @param shard from 1 to {@code shards}; 0 names the last one, for systems that count from 0
 * @param sample at most this many, over all shards
 */
public record Selection(int shard, int shards, OptionalInt sample, long seed) {
  public static final Selection ALL = new Selection(1, 1, OptionalInt.empty(), 0);

  /** Returns the chosen boundaries, in ascending order. */
  List<Long> of(long boundaries) {
    List<Long> points = new ArrayList<>(LongStream.rangeClosed(1, boundaries).boxed().toList());
    if (sample.isPresent() && sample.getAsInt() < boundaries) {
      Collections.shuffle(points, new Random(seed));
      points.subList(sample.getAsInt(), points.size()).clear();
      Collections.sort(points);
    }
    return IntStream.range(0, points.size())
        .filter(index -> (index + 1) % shards == shard % shards)
        .mapToObj(points::get)
        .toList();
  }
}
