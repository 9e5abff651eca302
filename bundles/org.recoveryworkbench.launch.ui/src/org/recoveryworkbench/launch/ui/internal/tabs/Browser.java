package org.recoveryworkbench.launch.ui.internal.tabs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.recoveryworkbench.launch.ui.internal.PathChooser;

/** A button that asks for a path. */
record Browser(String label, Function<Shell, Optional<Path>> ask) {
  static Browser workspace(String label, PathChooser chooser) {
    return new Browser(label, shell -> chooser.choose(shell, chooser.inWorkspace()));
  }

  static Browser folder(String label) {
    return new Browser(
        label, shell -> Optional.ofNullable(new DirectoryDialog(shell).open()).map(Path::of));
  }

  static Browser zip(String label) {
    return new Browser(
        label,
        shell -> {
          FileDialog dialog = new FileDialog(shell, SWT.OPEN);
          dialog.setFilterExtensions(new String[] {"*.zip", "*"});
          return Optional.ofNullable(dialog.open()).map(Path::of);
        });
  }
}
