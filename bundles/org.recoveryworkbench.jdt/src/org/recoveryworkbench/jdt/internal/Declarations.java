package org.recoveryworkbench.jdt.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationListener;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.ElementChangedEvent;
import org.eclipse.jdt.core.IElementChangedListener;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.editors.internal.build.Revalidation;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Configurations;

/**
 * Tells the editor of the Java functions that a project's scripts may call, and when they change.
 * It answers from its last reading, so that typing waits for neither a build nor the compiler.
 */
final class Declarations implements IElementChangedListener, ILaunchConfigurationListener {
  private static final long QUIET_MILLIS = 300;

  private final Map<IProject, List<DeclaredFunction>> told = new ConcurrentHashMap<>();
  private final Job review =
      Job.createSystem("Reading vendor functions", (ICoreRunnable) this::review);

  void start() {
    JavaCore.addElementChangedListener(this, ElementChangedEvent.POST_CHANGE);
    DebugPlugin.getDefault().getLaunchManager().addLaunchConfigurationListener(this);
  }

  void stop() {
    JavaCore.removeElementChangedListener(this);
    DebugPlugin.getDefault().getLaunchManager().removeLaunchConfigurationListener(this);
    review.cancel();
  }

  List<DeclaredFunction> visibleIn(IProject project) {
    List<DeclaredFunction> known = told.get(project);
    if (known != null) {
      return known;
    }
    List<DeclaredFunction> first =
        ModelLock.suitsThisThread() ? read(project, null).orElse(List.of()) : List.of();
    known = told.putIfAbsent(project, first);
    review.schedule(QUIET_MILLIS); // For what this thread could not read, or was changed since.
    return known == null ? first : known;
  }

  @Override
  public void elementChanged(ElementChangedEvent event) {
    forgetClosedProjects();
    review.schedule(QUIET_MILLIS);
  }

  @Override
  public void launchConfigurationAdded(ILaunchConfiguration configuration) {
    launchConfigurationChanged(configuration);
  }

  @Override
  public void launchConfigurationRemoved(ILaunchConfiguration configuration) {
    launchConfigurationChanged(configuration);
  }

  @Override
  public void launchConfigurationChanged(ILaunchConfiguration configuration) {
    if (!configuration.isWorkingCopy()) {
      review.schedule(QUIET_MILLIS);
    }
  }

  private void review(@Nullable IProgressMonitor monitor) {
    forgetClosedProjects();
    for (IProject project : told.keySet()) {
      read(project, monitor).ifPresent(functions -> tell(project, functions));
    }
  }

  private void tell(IProject project, List<DeclaredFunction> functions) {
    List<DeclaredFunction> before = told.replace(project, functions);
    if (before != null && !before.equals(functions)) {
      Revalidation.request(project);
    }
  }

  private void forgetClosedProjects() {
    told.keySet().removeIf(project -> !project.isOpen());
  }

  /** Returns nothing if a project or a configuration has just gone, which brings another review. */
  private static Optional<List<DeclaredFunction>> read(
      IProject project, @Nullable IProgressMonitor monitor) {
    List<DeclaredFunction> functions = new ArrayList<>();
    try {
      for (IJavaProject source : sourcesFor(project)) {
        for (AnnotatedMethod method : AnnotatedMethod.in(source, monitor)) {
          functions.add(method.declaration());
        }
      }
    } catch (CoreException gone) {
      return Optional.empty();
    }
    return Optional.of(List.copyOf(functions));
  }

  /** Returns the project itself, those that it references and those that its launches name. */
  private static List<IJavaProject> sourcesFor(IProject project) throws CoreException {
    Set<IResource> sources = new LinkedHashSet<>(List.of(project));
    sources.addAll(List.of(project.getReferencedProjects()));
    for (ILaunchConfiguration configuration : Configurations.of(project)) {
      for (String name : Attributes.FUNCTION_PROJECTS.get(configuration)) {
        WorkspacePaths.resource(name).ifPresent(sources::add);
      }
    }
    return sources.stream()
        .map(source -> JavaCore.create(source.getProject()))
        .filter(IJavaProject::exists)
        .toList();
  }
}
