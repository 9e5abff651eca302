package org.recoveryworkbench.launch.internal.refactoring;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.launch.internal.config.Attribute;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Configurations;

/**
 * Points configurations at the new place of a resource. It has to come before the move, since a
 * shared configuration may itself be among what moves.
 */
final class PathChange extends Change {
  private final List<ILaunchConfiguration> configurations;
  private final IPath from;
  private final IPath to;

  private PathChange(List<ILaunchConfiguration> configurations, IPath from, IPath to) {
    this.configurations = configurations;
    this.from = from;
    this.to = to;
  }

  /** Returns null if no configuration names the resource or anything in it. */
  static @Nullable Change of(IResource moving, IPath destination) throws CoreException {
    IPath from = moving.getFullPath();
    List<ILaunchConfiguration> affected = new ArrayList<>();
    for (ILaunchConfiguration configuration : Configurations.all()) {
      List<String> named = new ArrayList<>(Attributes.FUNCTION_PROJECTS.get(configuration));
      named.add(Attributes.DEVICE.get(configuration));
      named.add(Attributes.PACKAGE.get(configuration));
      if (named.stream().anyMatch(stored -> liesIn(stored, from))) {
        affected.add(configuration);
      }
    }
    return affected.isEmpty() ? null : new PathChange(affected, from, destination);
  }

  @Override
  public String getName() {
    return "Update " + Plural.of(configurations.size(), "Recovery Install configuration");
  }

  @Override
  public Change perform(IProgressMonitor monitor) throws CoreException {
    for (ILaunchConfiguration configuration : configurations) {
      if (configuration.exists()) {
        update(configuration.getWorkingCopy());
      }
    }
    return new PathChange(configurations, to, from);
  }

  @Override
  public void initializeValidationData(IProgressMonitor monitor) {
    // The configurations are read when the change is performed.
  }

  @Override
  public RefactoringStatus isValid(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public Object getModifiedElement() {
    return configurations;
  }

  private void update(ILaunchConfigurationWorkingCopy configuration) throws CoreException {
    for (Attribute<String> path : List.of(Attributes.DEVICE, Attributes.PACKAGE)) {
      path.set(configuration, moved(path.get(configuration)));
    }
    Attributes.FUNCTION_PROJECTS.set(
        configuration,
        Attributes.FUNCTION_PROJECTS.get(configuration).stream().map(this::moved).toList());
    // The launch dialog hides a configuration whose project is gone.
    IResource[] mapped = configuration.getMappedResources();
    if (mapped != null && mapped.length == 1 && mapped[0].getFullPath().equals(from)) {
      configuration.setMappedResources(
          new IResource[] {ResourcesPlugin.getWorkspace().getRoot().getProject(to.segment(0))});
    }
    configuration.doSave();
  }

  private String moved(String stored) {
    return liesIn(stored, from)
        ? to.append(IPath.fromOSString(stored).removeFirstSegments(from.segmentCount()))
            .makeRelative()
            .toString()
        : stored;
  }

  private static boolean liesIn(String stored, IPath resource) {
    IPath path = IPath.fromOSString(stored);
    return !path.isAbsolute() && resource.isPrefixOf(path);
  }
}
