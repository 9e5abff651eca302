package org.recoveryworkbench.launch.internal.run;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.recoveryworkbench.engine.internal.sweep.Selection;
import org.recoveryworkbench.engine.internal.sweep.Sweep;
import org.recoveryworkbench.engine.internal.sweep.SweepResult;
import org.recoveryworkbench.engine.internal.sweep.Trial;
import org.recoveryworkbench.engine.internal.updater.extension.VendorLibrary;

/** Carries out a power-cut sweep. */
public final class SweepJob extends LaunchJob {
  private static final int SHOWN_FAILURES = 20;

  private final Sweep sweep;
  private final Selection selection;
  private List<Trial> failures = List.of();

  public SweepJob(LaunchedRun launched, VendorLibrary functions, Selection selection) {
    super("Sweeping", launched);
    this.selection = selection;
    sweep = new Sweep(launched.device(), launched.plan().action(), settingsWith(functions));
    launched.whenStopped(sweep::cancel);
  }

  @Override
  void execute(IProgressMonitor monitor) throws IOException {
    SubMonitor progress = SubMonitor.convert(monitor);
    Transcript transcript = launched.transcript();
    transcript.add(
        Transcript.Kind.NOTE, "Running once to the end, then once more for each power cut.");
    SweepResult result =
        sweep.run(
            selection,
            (trial, done, total) -> {
              progress.setWorkRemaining(total - done + 1).worked(1);
              progress.subTask("%d of %d power cuts".formatted(done, total));
              if (!trial.recovered()) {
                failures = Stream.concat(failures.stream(), Stream.of(trial)).toList();
              }
              launched.setSweepProgress(new LaunchedRun.SweepProgress(done, total, failures));
            });
    result.failures().stream().limit(SHOWN_FAILURES).forEach(this::report);
    transcript.add(Transcript.Kind.OUTPUT, "");
    transcript.add(
        result.passed() ? Transcript.Kind.OUTPUT : Transcript.Kind.FAILURE, result.verdict());
    if (!result.failures().isEmpty()) {
      transcript.add(
          Transcript.Kind.NOTE,
          "Click a cut to repeat it in the debugger. The Install view lists them all.");
    }
    launched.setSweepResult(result);
  }

  private void report(Trial failure) {
    launched.transcript().add(Transcript.Kind.FAILURE, "No recovery from " + failure.name());
    launched
        .transcript()
        .add(Transcript.Kind.OUTPUT, failure.damage().orElse("").indent(2).stripTrailing());
  }
}
