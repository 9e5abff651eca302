package org.recoveryworkbench.ui.internal.subject;

import java.nio.file.Files;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.recoveryworkbench.engine.internal.device.Device;

/** Keeps the subjects in step with a window and the workspace, while a view of it is open. */
public final class Following {
  private static final String KEY = Following.class.getName();

  private Following() {}

  /** Starts following a window, unless that is done already. It ends with the window. */
  public static void start(IWorkbenchWindow window, Subjects subjects) {
    Shell shell = window.getShell();
    if (shell.getData(KEY) != null) {
      return;
    }
    SelectionFollower follower = new SelectionFollower(subjects);
    shell.setData(KEY, follower);
    window.getSelectionService().addPostSelectionListener(follower);
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partBroughtToTop(IWorkbenchPartReference reference) {
                if (reference.getPart(false) instanceof IEditorPart editor) {
                  follower.selectionChanged(editor, StructuredSelection.EMPTY);
                }
              }
            });
    IResourceChangeListener deletions = event -> subjects.forget(Following::isGone);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(deletions, IResourceChangeEvent.POST_CHANGE);
    shell.addDisposeListener(
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(deletions));
    // The user may come back from a terminal in which rwb changed the device.
    shell.addListener(SWT.Activate, event -> subjects.refresh());
    IWorkbenchPage page = window.getActivePage();
    if (page != null && page.getActiveEditor() != null && subjects.all().isEmpty()) {
      follower.selectionChanged(page.getActiveEditor(), StructuredSelection.EMPTY);
    }
  }

  private static boolean isGone(Subject subject) {
    return subject instanceof StoredDevice device
        ? !Device.isDevice(device.folder())
        : subject instanceof Dump dump && !Files.exists(dump.file());
  }
}
