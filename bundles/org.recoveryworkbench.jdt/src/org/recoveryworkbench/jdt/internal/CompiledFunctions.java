package org.recoveryworkbench.jdt.internal;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IBuildConfiguration;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.core.IJavaModelMarker;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.launching.JavaRuntime;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.engine.vendor.VendorFunction;
import org.recoveryworkbench.launch.internal.Statuses;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.launch.internal.vendor.FunctionSource;

/** Builds a Java project for a launch, and loads its vendor functions afresh. */
record CompiledFunctions(IJavaProject project) implements FunctionSource {
  @Override
  public List<Class<?>> load(Resources opened, IProgressMonitor monitor) throws CoreException {
    build(monitor);
    List<AnnotatedMethod> methods = AnnotatedMethod.in(project, monitor);
    if (methods.isEmpty()) {
      throw Statuses.error(
          "The project '%s' has no method with the @VendorFunction annotation."
              .formatted(project.getElementName()));
    }
    URL[] classPath = ModelLock.holding(monitor, this::classPath);
    ClassLoader loader =
        opened.add(new URLClassLoader(classPath, VendorFunction.class.getClassLoader()));
    Set<Class<?>> classes = new LinkedHashSet<>();
    for (AnnotatedMethod function : methods) {
      String name = function.owner();
      try {
        classes.add(Class.forName(name, false, loader));
      } catch (ClassNotFoundException | LinkageError e) {
        throw Statuses.error(
            "The class %s of '%s' cannot be loaded: %s"
                .formatted(name, project.getElementName(), e));
      }
    }
    return List.copyOf(classes);
  }

  @Override
  public boolean hasFunctions() throws CoreException {
    return !AnnotatedMethod.in(project, null).isEmpty();
  }

  private void build(IProgressMonitor monitor) throws CoreException {
    IProject resource = project.getProject();
    IBuildConfiguration[] configurations = {resource.getActiveBuildConfig()};
    resource
        .getWorkspace()
        .build(configurations, IncrementalProjectBuilder.INCREMENTAL_BUILD, true, monitor);
    for (String type :
        List.of(
            IJavaModelMarker.BUILDPATH_PROBLEM_MARKER,
            IJavaModelMarker.JAVA_MODEL_PROBLEM_MARKER)) {
      for (IMarker problem : resource.findMarkers(type, true, IResource.DEPTH_INFINITE)) {
        if (problem.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR) {
          throw Statuses.error("The vendor functions do not compile. " + describe(problem));
        }
      }
    }
  }

  private URL[] classPath() throws CoreException {
    List<URL> urls = new ArrayList<>();
    for (String entry : JavaRuntime.computeDefaultRuntimeClassPath(project)) {
      try {
        urls.add(Path.of(entry).toUri().toURL());
      } catch (MalformedURLException e) {
        throw Statuses.error(e);
      }
    }
    return urls.toArray(new URL[0]);
  }

  private static String describe(IMarker problem) {
    int line = problem.getAttribute(IMarker.LINE_NUMBER, 0);
    return "%s%s: %s"
        .formatted(
            WorkspacePaths.of(problem.getResource()),
            line > 0 ? ":" + line : "",
            problem.getAttribute(IMarker.MESSAGE, ""));
  }
}
