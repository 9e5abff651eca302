package org.recoveryworkbench.editors.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.editors.internal.problems.Markers;

/** Marks a project whose scripts and fstabs are validated even while they are closed. */
public final class RecoveryNature implements IProjectNature {
  private @Nullable IProject project;

  public static boolean isOn(IProject project) throws CoreException {
    return project.isOpen() && project.hasNature(Ids.NATURE);
  }

  /** Adds the nature and its builder to a project, or takes them away. */
  public static void set(IProject project, boolean on) throws CoreException {
    if (isOn(project) != on) {
      IProjectDescription description = project.getDescription();
      List<String> natures = new ArrayList<>(List.of(description.getNatureIds()));
      if (!natures.remove(Ids.NATURE)) {
        natures.add(Ids.NATURE);
      }
      description.setNatureIds(natures.toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    Markers.clear(getProject());
  }

  @Override
  public IProject getProject() {
    IProject configured = project;
    if (configured == null) {
      throw new IllegalStateException("The workspace has not set the project yet");
    }
    return configured;
  }

  @Override
  public void setProject(IProject configured) {
    project = configured;
  }

  private void setBuilder(boolean on) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> command.getBuilderName().equals(Ids.BUILDER));
    if (on) {
      ICommand command = description.newCommand();
      command.setBuilderName(Ids.BUILDER);
      commands.add(command);
    }
    description.setBuildSpec(commands.toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }
}
