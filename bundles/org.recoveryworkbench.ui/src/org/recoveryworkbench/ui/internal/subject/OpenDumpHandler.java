package org.recoveryworkbench.ui.internal.subject;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.bcb.BcbView;
import org.recoveryworkbench.ui.internal.logs.LogsView;
import org.recoveryworkbench.ui.internal.parts.Dialogs;
import org.recoveryworkbench.ui.internal.parts.Work;

/** Opens a misc image, a cache image or a log: the selected file, or one that the user picks. */
public final class OpenDumpHandler extends AbstractHandler {
  public static final String COMMAND = UiPlugin.ID + ".openDump";

  /** Set by the context menu, where the selection is meant. */
  private static final String SELECTED = "selected";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    if (event.getParameter(SELECTED) != null
        && selected instanceof IFile file
        && file.getLocation() != null) {
      open(window.getActivePage(), file.getLocation().toPath());
    } else {
      Dialogs.fileToOpen(window.getShell(), "Open a misc Image, a cache Image or a Log")
          .ifPresent(file -> open(window.getActivePage(), file));
    }
    return null;
  }

  public static void open(IWorkbenchPage page, Path file) {
    Work.run(
        "Opening " + file.getFileName(),
        progress -> Dump.of(file),
        dump -> {
          UiPlugin.subjects().show(dump);
          page.showView(
              switch (dump.kind()) {
                case MISC -> BcbView.ID;
                case VOLUME, LOG -> LogsView.ID;
              });
        });
  }
}
