package org.recoveryworkbench.engine.internal.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;

/** Decides whether a device has recovered from a power cut. */
final class Judge {
  /** A run that has ended, with the state that it left. */
  record Ending(RunResult result, Course course, Disks disks) {}

  private final Ending uncut;
  private final Disks untouched;
  private final Action action;

  Judge(Ending uncut, Disks untouched, Action action) {
    this.uncut = uncut;
    this.untouched = untouched;
    this.action = action;
  }

  /** Returns the state in words, unless it is that of the uncut run or rightly untouched. */
  Optional<String> damage(long point, Ending trial) throws IOException {
    Predicate<String> mounted = name -> uncut.course.mounted(name) || trial.course.mounted(name);
    List<String> faults =
        new ArrayList<>(
            new StateComparison(uncut.disks, trial.disks, mounted).differences(Set.of()));
    String settled = lastBoot(trial.result);
    boolean boots = settled.equals(lastBoot(uncut.result));
    if (uncut.course.isPartOfRequest(point) && (!faults.isEmpty() || !boots)) {
      // Up to Android 7 a half-made request leaves recovery at its menu, one key from the old
      // system.
      if (new StateComparison(untouched, trial.disks, mounted)
          .differences(packageVolume())
          .isEmpty()) {
        return Optional.empty();
      }
    }
    faults.addAll(runningSlotFaults(trial));
    if (faults.isEmpty() && boots) {
      return Optional.empty();
    }
    String state =
        faults.isEmpty()
            ? "The partitions are complete"
            : "Compared with an uncut run, " + String.join("; ", faults);
    String cause =
        trial
            .result
            .failure()
            .map(
                failure ->
                    " After the cut: "
                        + RunResult.withLine(failure.message(), failure.line().orElse(0)))
            .orElse("");
    return Optional.of(
        "%s. The device ends in %s.%s%s"
            .formatted(
                state,
                settled.equals("system") ? "the main system" : settled,
                cause,
                trial.course.aospFaults().stream()
                    .map(fault -> "\n" + fault)
                    .collect(Collectors.joining())));
  }

  /** An A/B update promises to leave the running slot alone. */
  private List<String> runningSlotFaults(Ending trial) {
    return trial.course.writtenInRunningSlot().stream()
        .map(name -> name + " was written while its slot was running")
        .toList();
  }

  /** A request that was cut may have copied a part of its package. */
  private Set<String> packageVolume() throws IOException {
    if (action instanceof Action.Install install && install.placement() != Action.Placement.HOST) {
      return Set.of(
          untouched.named(install.placement() == Action.Placement.DATA ? "data" : "cache").name());
    }
    return Set.of();
  }

  private static String lastBoot(RunResult result) {
    return result.boots().isEmpty() ? "no system" : result.boots().get(result.boots().size() - 1);
  }
}
