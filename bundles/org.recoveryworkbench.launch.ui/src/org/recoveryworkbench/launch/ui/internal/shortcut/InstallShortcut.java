package org.recoveryworkbench.launch.ui.internal.shortcut;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.config.Launchables;
import org.recoveryworkbench.launch.ui.internal.PathChooser;
import org.recoveryworkbench.launch.ui.internal.Problems;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;

/** Installs the selected package, by the configuration that it has or by a new one. */
public final class InstallShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection elements) {
      launch(packagesOf(elements.getFirstElement()), mode);
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(packagesOf(editor.getEditorInput()), mode);
  }

  /** Any other file of a project, such as its fstab, stands for the project. */
  static List<Path> packagesOf(@Nullable Object element) {
    List<Path> packages = packagesAt(element);
    IResource resource = Adapters.adapt(element, IResource.class);
    return packages.isEmpty() && resource != null ? packagesAt(resource.getProject()) : packages;
  }

  private static List<Path> packagesAt(@Nullable Object element) {
    return ScriptEditors.locationOf(element).map(Launchables::packagesAt).orElse(List.of());
  }

  private static void launch(List<Path> packages, String mode) {
    try {
      Optional<Path> source = pick(PathChooser.PACKAGE, packages);
      if (source.isPresent()) {
        configurationFor(source.get()).ifPresent(chosen -> DebugUITools.launch(chosen, mode));
      }
    } catch (CoreException problem) {
      Problems.show(problem);
    }
  }

  private static Optional<ILaunchConfiguration> configurationFor(Path source) throws CoreException {
    List<ILaunchConfiguration> known = Configurations.installing(source);
    if (!known.isEmpty()) {
      return known.size() == 1 ? Optional.of(known.get(0)) : choose(known);
    }
    Optional<Path> device = pick(PathChooser.DEVICE, Launchables.devicesFor(source));
    return device.isPresent()
        ? Optional.of(Configurations.forInstall(device.get(), source))
        : Optional.empty();
  }

  /** Takes the only candidate; with none, offers all that the workspace has. */
  private static Optional<Path> pick(PathChooser chooser, List<Path> candidates) {
    if (candidates.size() == 1) {
      return Optional.of(candidates.get(0));
    }
    return chooser.choose(shell(), candidates.isEmpty() ? chooser.inWorkspace() : candidates);
  }

  private static Optional<ILaunchConfiguration> choose(List<ILaunchConfiguration> known) {
    IDebugModelPresentation labels = DebugUITools.newDebugModelPresentation();
    try {
      ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell(), labels);
      dialog.setTitle("Select Configuration");
      dialog.setMessage("Several &configurations install this package:");
      dialog.setHelpAvailable(false);
      dialog.setElements(known.toArray());
      return dialog.open() == Window.OK
          ? Optional.of((ILaunchConfiguration) dialog.getFirstResult())
          : Optional.empty();
    } finally {
      labels.dispose();
    }
  }

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
