package org.recoveryworkbench.ui.internal.install;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.ota.internal.block.Blocks;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.layer.Overlay;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.parts.Texts;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.RunHistory.Stage;

/** What the Install view shows of a run. */
record InstallModel(
    Verdict verdict, List<Bar> progress, List<Bar> stages, List<Bar> blocks, List<Remark> remarks) {
  /** On a phone with dozens of partitions, those that stay untouched are left out. */
  private static final int MOST_UNTOUCHED = 8;

  static InstallModel of(FollowedRun run) throws IOException {
    Verdict verdict = Verdict.of(run);
    if (run.launched().plan().kind().isSweep()) {
      return new InstallModel(
          verdict, sweepBars(run.launched()), List.of(), List.of(), Remark.allOf(run));
    }
    double fraction = run.history().progress();
    boolean hasBar = fraction > 0 || run.history().screen().progress().isPresent();
    Bar progress =
        Bar.of("Progress", 0, fraction, Math.round(fraction * 100) + "%", verdict.colour());
    return new InstallModel(
        verdict,
        hasBar ? List.of(progress) : List.of(),
        timeline(run.history().stages()),
        run.inspect(InstallModel::blocks),
        Remark.allOf(run));
  }

  private static List<Bar> sweepBars(LaunchedRun run) {
    List<Bar> bars = new ArrayList<>();
    SweepState.of(run)
        .ifPresent(
            sweep -> {
              bars.add(sweep.progress());
              run.result()
                  .filter(uncut -> !sweep.failures().isEmpty())
                  .ifPresent(uncut -> bars.add(sweep.failuresAmong(uncut.writes())));
            });
    return bars;
  }

  private static List<Bar> timeline(List<Stage> stages) {
    if (stages.isEmpty()) {
      return List.of();
    }
    long start = stages.get(0).start();
    double total = Math.max(1, stages.get(stages.size() - 1).end() - start);
    return stages.stream()
        .map(
            stage ->
                Bar.of(
                    stage.name(),
                    (stage.start() - start) / total,
                    (stage.end() - start) / total,
                    Texts.duration(stage.end() - stage.start()),
                    Palette.ACCENT))
        .toList();
  }

  private static List<Bar> blocks(Disks disks) throws IOException {
    Map<String, List<Overlay.BlockRange>> written = disks.writtenBlocks();
    List<Partition> partitions = disks.physical();
    return partitions.stream()
        .filter(
            partition ->
                partitions.size() <= MOST_UNTOUCHED || written.containsKey(partition.name()))
        .map(partition -> map(partition, written.getOrDefault(partition.name(), List.of())))
        .toList();
  }

  private static Bar map(Partition partition, List<Overlay.BlockRange> ranges) {
    double blocks = Blocks.covering(partition.size());
    long bytes =
        Math.min(
            partition.size(),
            ranges.stream().mapToLong(range -> range.end() - range.start()).sum()
                * BlockDevice.BLOCK_SIZE);
    return new Bar(
        partition.name(),
        ranges.stream()
            .map(range -> new Bar.Span(range.start() / blocks, range.end() / blocks))
            .toList(),
        (bytes == 0 ? "0" : Sizes.describe(bytes)) + " / " + Sizes.describe(partition.size()),
        Palette.SUCCESS);
  }
}
