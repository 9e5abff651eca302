package org.recoveryworkbench.editors.internal.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.editors.internal.Changes;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.editors.internal.problems.LiveValidation;
import org.recoveryworkbench.editors.internal.problems.Markers;

/** Validates each script and fstab of a project that changed, or whose surroundings did. */
public final class ValidationBuilder extends IncrementalProjectBuilder {
  /** What each file was last validated against. A file that is not here is due. */
  private final Map<IFile, Set<Path>> dependencies = new HashMap<>();

  @Override
  @NonNullByDefault({})
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    if (kind == FULL_BUILD) {
      dependencies.clear();
    }
    for (IProject project : projectsInUse()) {
      forgetWhatDependsOn(getDelta(project));
    }
    List<IFile> due = filesThatAreDue();
    SubMonitor progress = SubMonitor.convert(monitor, due.size());
    for (IFile file : due) {
      progress.split(1).subTask("Validating " + file.getFullPath());
      SafeRunner.run(() -> validate(file));
    }
    return projectsInUse().toArray(IProject[]::new);
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    dependencies.clear();
    Markers.clear(getProject());
    LiveValidation.repeatAll();
  }

  /** Validation only reads files and sets markers, so saving need not wait for it. */
  @Override
  @NonNullByDefault({})
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }

  private void forgetWhatDependsOn(@Nullable IResourceDelta delta) {
    if (delta == null) {
      dependencies.clear();
      return;
    }
    for (Path changed : Changes.locationsIn(delta)) {
      dependencies.values().removeIf(used -> used.stream().anyMatch(changed::startsWith));
    }
  }

  private List<IFile> filesThatAreDue() throws CoreException {
    List<IFile> due = new ArrayList<>();
    IResourceProxyVisitor collector =
        proxy -> {
          if (proxy.getType() == IResource.FILE
              && !proxy.isDerived()
              && SourceFile.kindOf(proxy.getName()).isPresent()) {
            due.add((IFile) proxy.requestResource());
          }
          return !proxy.isDerived();
        };
    getProject().accept(collector, IResource.NONE);
    due.removeAll(dependencies.keySet());
    return due;
  }

  private void validate(IFile resource) throws CoreException {
    SourceFile file = SourceFile.of(resource).orElseThrow();
    Set<Path> used = new HashSet<>();
    file.location().ifPresent(used::add);
    file.location().ifPresent(path -> used.addAll(file.checker().dependenciesOf(path)));
    Markers.update(file);
    dependencies.put(resource, used);
  }

  /** Returns this project and those that hold, say, its device. */
  private Set<IProject> projectsInUse() {
    Set<IProject> projects = new HashSet<>(Set.of(getProject()));
    for (IProject project : getProject().getWorkspace().getRoot().getProjects()) {
      IPath root = project.getLocation();
      if (root != null
          && project.isOpen()
          && dependencies.values().stream()
              .flatMap(Set::stream)
              .anyMatch(path -> path.startsWith(root.toPath()))) {
        projects.add(project);
      }
    }
    return projects;
  }
}
