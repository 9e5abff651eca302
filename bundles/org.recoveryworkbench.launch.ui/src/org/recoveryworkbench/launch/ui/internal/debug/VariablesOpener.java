package org.recoveryworkbench.launch.ui.internal.debug;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.debug.ui.IDebugUIConstants;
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
 * Debug view. It leaves the view closed if the user has closed it.
 */
public final class VariablesOpener implements BundleActivator, LaunchedRuns.Listener {
  private final Set<LaunchedRun> suspendedBefore = ConcurrentHashMap.newKeySet();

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
      PlatformUI.getWorkbench().getDisplay().asyncExec(VariablesOpener::reveal);
    } else if (change == LaunchedRuns.Change.ENDED) {
      suspendedBefore.remove(run);
    }
  }

  private static void reveal() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    if (page == null || page.findViewReference(IDebugUIConstants.ID_VARIABLE_VIEW) == null) {
      return;
    }
    try {
      page.bringToTop(
          page.showView(IDebugUIConstants.ID_VARIABLE_VIEW, null, IWorkbenchPage.VIEW_CREATE));
    } catch (PartInitException problem) {
      Problems.show(problem);
    }
  }
}
