package org.recoveryworkbench.launch.ui.internal.debug;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.launch.ui.internal.Problems;

/**
 * Brings the Variables view to the front when a run first suspends, as the Platform does for the
 * Debug view. What it covered comes back when the run ends. It leaves the view closed if the user
 * has closed it.
 */
public final class VariablesOpener implements BundleActivator, LaunchedRuns.Listener {
  private final Set<LaunchedRun> suspendedBefore = ConcurrentHashMap.newKeySet();
  private Optional<IViewPart> covered = Optional.empty();

  @Override
  public void start(BundleContext context) {
    LaunchedRuns.addListener(this);
  }

  @Override
  public void stop(BundleContext context) {
    LaunchedRuns.removeListener(this);
  }

  @Override
  public void changed(LaunchedRun run, LaunchedRuns.Change change) {
    if (change == LaunchedRuns.Change.SUSPENDED && suspendedBefore.add(run)) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(this::reveal);
    } else if (change == LaunchedRuns.Change.ENDED
        && suspendedBefore.remove(run)
        && suspendedBefore.isEmpty()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(this::restore);
    }
  }

  private void reveal() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    if (page == null || page.findViewReference(IDebugUIConstants.ID_VARIABLE_VIEW) == null) {
      return;
    }
    try {
      IViewPart variables =
          page.showView(IDebugUIConstants.ID_VARIABLE_VIEW, null, IWorkbenchPage.VIEW_CREATE);
      covered =
          Stream.ofNullable(page.getViewStack(variables))
              .flatMap(Stream::of)
              .filter(page::isPartVisible)
              .findFirst();
      page.bringToTop(variables);
    } catch (PartInitException problem) {
      Problems.show(problem);
    }
  }

  private void restore() {
    covered
        .filter(view -> view.getSite().getPage().getReference(view) != null)
        .ifPresent(view -> view.getSite().getPage().bringToTop(view));
    covered = Optional.empty();
  }
}
