package org.recoveryworkbench.launch.internal.refactoring;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;

/** Updates the configurations that name a resource which is being moved. */
public final class MoveFollower extends MoveParticipant {
  private IResource resource = ResourcesPlugin.getWorkspace().getRoot();

  @Override
  protected boolean initialize(Object element) {
    resource = (IResource) element;
    return getArguments().getUpdateReferences();
  }

  @Override
  public String getName() {
    return "Recovery Install configurations";
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    return new RefactoringStatus();
  }

  @Override
  public @Nullable Change createPreChange(IProgressMonitor monitor) throws CoreException {
    return getArguments().getDestination() instanceof IResource folder
        ? PathChange.of(resource, folder.getFullPath().append(resource.getName()))
        : null;
  }

  @Override
  public @Nullable Change createChange(IProgressMonitor monitor) {
    return null;
  }
}
