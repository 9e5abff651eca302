package org.recoveryworkbench.jdt.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationListener;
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
 */
final class Declarations implements IElementChangedListener, ILaunchConfigurationListener {
  private static final long QUIET_MILLIS = 300;

  private final Map<IProject, List<DeclaredFunction>> told = new ConcurrentHashMap<>();
  private final Job review =
      Job.createSystem("Reading vendor functions", (ICoreRunnable) monitor -> review());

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
    List<DeclaredFunction> functions = read(project);
    told.putIfAbsent(project, functions);
    return functions;
  }

  @Override
  public void elementChanged(ElementChangedEvent event) {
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

  private void review() {
    told.keySet().removeIf(project -> !project.isOpen());
    for (IProject project : told.keySet()) {
      List<DeclaredFunction> functions = read(project);
      if (!functions.equals(told.put(project, functions))) {
        Revalidation.request(project);
      }
    }
  }

  private static List<DeclaredFunction> read(IProject project) {
    List<DeclaredFunction> functions = new ArrayList<>();
    try {
      for (IJavaProject source : sourcesFor(project)) {
        for (AnnotatedMethod method : AnnotatedMethod.in(source)) {
          functions.add(method.declaration());
        }
      }
    } catch (CoreException changedMeanwhile) {
      // A project or a method went away as it was read, and that change brings another review.
    }
    return functions;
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
