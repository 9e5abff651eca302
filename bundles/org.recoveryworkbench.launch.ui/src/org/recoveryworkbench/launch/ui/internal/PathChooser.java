package org.recoveryworkbench.launch.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.launch.internal.config.Launchables;

/** Asks the user for one of the workspace's devices or packages. */
public enum PathChooser {
  DEVICE("Device", Icon.DEVICE, "The workspace has no device. File > New makes one."),
  PACKAGE("Package", Icon.PACKAGE, "The workspace has no package. File > New makes one.");

  private final String noun;
  private final Icon icon;
  private final String whenNone;

  PathChooser(String noun, Icon icon, String whenNone) {
    this.noun = noun;
    this.icon = icon;
    this.whenNone = whenNone;
  }

  public List<Path> inWorkspace() {
    return this == DEVICE ? Launchables.allDevices() : Launchables.allPackages();
  }

  /** Returns nothing if there is no candidate, or the user cancels. */
  public Optional<Path> choose(Shell shell, List<Path> candidates) {
    String title = "Select " + noun;
    if (candidates.isEmpty()) {
      MessageDialog.openInformation(shell, title, whenNone);
      return Optional.empty();
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            shell,
            LabelProvider.createTextImageProvider(
                path -> WorkspacePaths.of((Path) path), path -> icon.image()));
    dialog.setTitle(title);
    dialog.setMessage("&%s (? = any character, * = any string):".formatted(noun));
    dialog.setHelpAvailable(false);
    dialog.setElements(candidates.toArray());
    return dialog.open() == Window.OK
        ? Optional.of((Path) dialog.getFirstResult())
        : Optional.empty();
  }
}
