package org.recoveryworkbench.ui.internal.install;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.ui.internal.parts.Banner;
import org.recoveryworkbench.ui.internal.parts.Dialogs;
import org.recoveryworkbench.ui.internal.parts.Icon;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.ScriptLinks;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** The verdict and the progress bar, what went wrong, the charts, and then what was assumed. */
final class InstallPane implements Pane<InstallModel> {
  private static final int TICK_MILLIS = 500;

  private final Runnable tick;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final Banner verdict;
  private final Chart progress;
  private final RemarkList problems;
  private final Chart stages;
  private final Chart blocks;
  private final RemarkList notes;
  private Optional<FollowedRun> run = Optional.empty();

  InstallPane(Composite parent, InstallView view) {
    tick = view::refresh;
    parent.setLayout(new FillLayout());
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 6).spacing(0, 4).applyTo(body);
    verdict = new Banner(body);
    progress = new Chart(body, "", Chart.Style.SOLID);
    problems = new RemarkList(body, this::openLine, this::debugCut);
    stages = new Chart(body, "Stages", Chart.Style.SOLID);
    blocks = new Chart(body, "Blocks written", Chart.Style.CELLS);
    notes = new RemarkList(body, this::openLine, this::debugCut);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  @Override
  public InstallModel load(Subject subject) throws IOException {
    return InstallModel.of((FollowedRun) subject);
  }

  @Override
  public void show(Subject subject, InstallModel model) {
    run = Optional.of((FollowedRun) subject);
    verdict.show(model.verdict().icon(), model.verdict().text());
    progress.show(model.progress());
    problems.show(model.remarks().stream().filter(Remark::isProblem).toList());
    stages.show(model.stages());
    blocks.show(model.blocks());
    notes.show(model.remarks().stream().filter(remark -> !remark.isProblem()).toList());
    fit();
    if (model.verdict().icon() == Icon.RUNNING) {
      // A stage grows longer even while the run has nothing to tell.
      body.getDisplay().timerExec(TICK_MILLIS, tick);
    }
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }

  private void openLine(int line) {
    run.flatMap(ScriptLinks::of).ifPresent(opener -> opener.accept(line));
  }

  private void debugCut(long cut) {
    try {
      ILaunchConfiguration sweep = run.orElseThrow().launched().launch().getLaunchConfiguration();
      DebugUITools.launch(Configurations.forSweepPoint(sweep, cut), ILaunchManager.DEBUG_MODE);
    } catch (CoreException e) {
      Dialogs.failed("Debug Power Cut", e.getStatus().getMessage());
    }
  }

  private void fit() {
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
