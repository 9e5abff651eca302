package org.recoveryworkbench.launch.ui.internal.debug;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;

/** Cuts the power of the run that is selected in the Debug view, or else of the latest one. */
public final class CutPowerHandler extends AbstractHandler {
  private final LaunchedRuns.Listener listener =
      (run, change) -> PlatformUI.getWorkbench().getDisplay().asyncExec(this::updateEnablement);

  public CutPowerHandler() {
    LaunchedRuns.addListener(listener);
    updateEnablement();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    LaunchedRuns.of(DebugUITools.getDebugContext())
        .filter(CutPowerHandler::hasPower)
        .or(CutPowerHandler::latest)
        .ifPresent(LaunchedRun::cutPower);
    return null;
  }

  @Override
  public void setEnabled(Object evaluationContext) {
    updateEnablement();
  }

  @Override
  public void dispose() {
    LaunchedRuns.removeListener(listener);
  }

  private void updateEnablement() {
    setBaseEnabled(latest().isPresent());
  }

  private static Optional<LaunchedRun> latest() {
    return LaunchedRuns.all().stream()
        .filter(CutPowerHandler::hasPower)
        .reduce((older, newer) -> newer);
  }

  private static boolean hasPower(LaunchedRun run) {
    return run.run().isPresent() && !run.hasEnded();
  }
}
