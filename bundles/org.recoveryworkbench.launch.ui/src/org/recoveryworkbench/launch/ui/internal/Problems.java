package org.recoveryworkbench.launch.ui.internal;

import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;

/** Tells the user why a command did nothing. */
public final class Problems {
  private Problems() {}

  public static void show(CoreException problem) {
    StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
  }

  /** For a slip that is not worth a dialog. Any thread may call this. */
  public static void showInStatusLine(CoreException problem) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
              IEditorPart editor = window == null ? null : window.getActivePage().getActiveEditor();
              IEditorStatusLine line = Adapters.adapt(editor, IEditorStatusLine.class);
              if (line != null) {
                line.setMessage(true, problem.getMessage(), null);
              }
            });
  }
}
