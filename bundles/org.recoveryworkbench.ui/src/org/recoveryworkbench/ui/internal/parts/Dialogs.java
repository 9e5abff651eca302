package org.recoveryworkbench.ui.internal.parts;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** The small dialogs that several commands share. */
public final class Dialogs {
  private Dialogs() {}

  public static void failed(String work, String cause) {
    MessageDialog.openError(
        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
        work,
        LegacyActionTools.escapeMnemonics(cause));
  }

  public static Optional<Path> fileToOpen(Shell shell, String title) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    return path(dialog.open());
  }

  public static Optional<Path> fileToSave(Shell shell, String title, String name) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFileName(name);
    dialog.setOverwrite(true);
    return path(dialog.open());
  }

  private static Optional<Path> path(@Nullable String chosen) {
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
  }
}
