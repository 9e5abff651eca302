package org.recoveryworkbench.ui.internal.subject;

import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.PlatformUI;

/** Opens a dump in the views when it is double-clicked, as if they were its editor. */
public final class DumpLauncher implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    OpenDumpHandler.open(
        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file.toPath());
  }
}
