package org.recoveryworkbench.ui.internal.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.ui.internal.subject.Devices;

/** A wizard whose work runs off the UI thread, and whose failure stays on the page to be mended. */
abstract class BusyWizard extends Wizard implements IWorkbenchWizard {
  /** Work that touches no widget. */
  interface Task<T> {
    T call(IProgressMonitor monitor) throws IOException, CoreException;
  }

  private Optional<IResource> selected = Optional.empty();

  BusyWizard(String title) {
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
  }

  @Override
  public final void init(IWorkbench workbench, IStructuredSelection selection) {
    IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
    IEditorPart editor = window == null ? null : window.getActivePage().getActiveEditor();
    selected =
        Devices.resourceOf(selection.getFirstElement())
            .or(() -> Devices.resourceOf(editor == null ? null : editor.getEditorInput()));
  }

  final Optional<IResource> selected() {
    return selected;
  }

  /** Returns a task's result; nothing if it failed or was cancelled. */
  final <T> Optional<T> run(String name, Task<T> task) {
    List<T> result = new ArrayList<>();
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                monitor.setTaskName(name);
                try {
                  result.add(task.call(monitor));
                } catch (IOException | CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      ((WizardPage) getContainer().getCurrentPage())
          .setErrorMessage(Failures.describe(e.getCause()));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return result.stream().findFirst();
  }
}
