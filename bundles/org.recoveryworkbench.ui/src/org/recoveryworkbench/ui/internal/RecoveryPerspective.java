package org.recoveryworkbench.ui.internal;

import java.util.stream.Stream;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.recoveryworkbench.ui.internal.bcb.BcbView;
import org.recoveryworkbench.ui.internal.changes.ChangesView;
import org.recoveryworkbench.ui.internal.device.DeviceView;
import org.recoveryworkbench.ui.internal.install.InstallView;
import org.recoveryworkbench.ui.internal.logs.LogsView;
import org.recoveryworkbench.ui.internal.screen.ScreenView;

/** The script and its run above; what the run printed and left on the device below. */
public final class RecoveryPerspective implements IPerspectiveFactory {
  public static final String ID = UiPlugin.ID + ".perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    folder(
        layout.createFolder("projects", IPageLayout.LEFT, 0.18f, editors),
        IPageLayout.ID_PROJECT_EXPLORER,
        IDebugUIConstants.ID_DEBUG_VIEW);
    folder(
        layout.createFolder("screen", IPageLayout.BOTTOM, 0.5f, "projects"),
        ScreenView.ID,
        IPageLayout.ID_OUTLINE);
    IFolderLayout output = layout.createFolder("output", IPageLayout.BOTTOM, 0.55f, editors);
    folder(
        output,
        IConsoleConstants.ID_CONSOLE_VIEW,
        IPageLayout.ID_PROBLEM_VIEW,
        IDebugUIConstants.ID_BREAKPOINT_VIEW);
    output.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    folder(
        layout.createFolder("storage", IPageLayout.RIGHT, 0.36f, "output"),
        BcbView.ID,
        DeviceView.ID,
        LogsView.ID,
        ChangesView.ID);
    IFolderLayout run = layout.createFolder("run", IPageLayout.RIGHT, 0.62f, editors);
    folder(run, InstallView.ID, IDebugUIConstants.ID_VARIABLE_VIEW);
    run.addPlaceholder(IDebugUIConstants.ID_EXPRESSION_VIEW);
  }

  private static void folder(IFolderLayout folder, String... views) {
    Stream.of(views).forEach(folder::addView);
  }
}
