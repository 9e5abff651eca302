package org.recoveryworkbench.ui.internal.subject;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;

/** Turns the views to the device or run that is selected in a window. */
final class SelectionFollower implements ISelectionListener {
  private final Subjects subjects;
  private Optional<IProject> project = Optional.empty();

  SelectionFollower(Subjects subjects) {
    this.subjects = subjects;
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    Object element =
        part instanceof IEditorPart editor
            ? editor.getEditorInput()
            : selection instanceof IStructuredSelection list ? list.getFirstElement() : null;
    if (element instanceof ILaunch
        || element instanceof IProcess
        || element instanceof IDebugElement) {
      LaunchedRuns.of(element).flatMap(subjects::of).ifPresent(subjects::show);
    } else {
      Devices.resourceOf(element)
          .ifPresent(resource -> follow(resource, part instanceof IEditorPart));
    }
  }

  /** Moving about in one project leaves its run in view, unless the device itself is picked. */
  private void follow(IResource resource, boolean inEditor) {
    Optional<StoredDevice> picked = inEditor ? Optional.empty() : Devices.around(resource);
    boolean entered = !project.equals(Optional.of(resource.getProject()));
    project = Optional.of(resource.getProject());
    if (picked.isPresent()) {
      subjects.show(picked.get());
    } else if (entered && subjects.latest(SelectionFollower::isUnderWay).isEmpty()) {
      List<StoredDevice> devices = Devices.in(resource.getProject());
      subjects
          .latest(
              subject -> subject instanceof DeviceSubject known && devices.contains(known.stored()))
          .or(() -> devices.stream().findFirst())
          .ifPresent(subjects::show);
    }
  }

  private static boolean isUnderWay(Subject subject) {
    return subject instanceof FollowedRun run && !run.launched().hasEnded();
  }
}
